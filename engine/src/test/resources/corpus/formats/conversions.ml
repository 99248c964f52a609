open Printf

let () =
  printf "[%d][%5d][%-5d][%05d][%+d][% d][%.4d][%8.4d][%#d]\n" 42 42 42 (-42) 42 42 (-42) 42 1234567;
  printf "[%u][%x][%X][%o][%#x][%#o][%#x][%#08x][%#.5x]\n" (-1) (-1) 255 8 255 8 0 255 255;
  printf "[%ld][%lu][%lx][%Ld][%Lu][%LX][%Lo]\n" (-1l) (-1l) Int32.min_int Int64.min_int (-1L) (-2L) (-1L);
  printf "[%f][%.2f][%08.2f][%+.0f][%e][%E][%g][%G][%05f]\n" 1.5 2.675 (-1.5) 2.5 1234.5 1e-7 1e20 1e-20 infinity;
  printf "[%F][%F][%F][%+F][%#F][%.3F][%h][%.2H]\n" 1. 1e100 neg_infinity 2. 1.5 100. 0.75 1.5;
  printf "[%s][%5s][%-5s][%S][%c][%C][%b][%6B][%%][%@]\n" "a" "a" "a" "q\"\n" 'c' '\'' true false;
  printf "[%*d][%*d][%.*f][%*.*f][%-*s]\n" 4 1 (-4) 1 2 1. 7 1 1. 3 "a";
  printf "%d %d\n" (String.length (sprintf "%.1200f" 0.1)) (String.index (sprintf "%.1200e" 0.1) 'e')
