;; A generator that yields n times, so the time divided by n is the cost of one yield.
(use-modules (ice-9 control))

(define (yield-one x) (shift k (cons x k)))

(define (count n)
  (reset
   (do ((i 1 (+ i 1))) ((> i n) #f)
     (yield-one i))))

(define (total sum step)
  (if step
      (total (modulo (+ sum (car step)) 1000003) ((cdr step) #f))
      sum))

(define (run n) (total 0 (count n)))
