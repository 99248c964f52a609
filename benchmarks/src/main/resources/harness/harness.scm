
;; Appended to a workload: answers each line that holds an n with the checksum.
(do ((n (read) (read))) ((eof-object? n))
  (display (run n))
  (newline)
  (force-output))
