;; Counts the ways to place n queens by resuming each choice many times: multi-shot shift.
(use-modules (ice-9 control))

(define (choose n)
  (shift k
    (let each ((i 1) (ways 0))
      (if (> i n) ways (each (+ i 1) (+ ways (k i)))))))

(define (fail) (shift k 0))

(define (safe? column distance placed)
  (or (null? placed)
      (and (not (= (car placed) column))
           (not (= (abs (- (car placed) column)) distance))
           (safe? column (+ distance 1) (cdr placed)))))

(define (run n)
  (define (place row placed)
    (if (> row n)
        1
        (let ((column (choose n)))
          (if (safe? column 1 placed) (place (+ row 1) (cons column placed)) (fail)))))
  (reset (place 1 '())))
