(* So many values stay live across calls that the compiler packs them, and the end is resumed twice. *)
(* not ocaml: shift *)
let next = Sys.opaque_identity (fun n -> n + 1)
let total () =
  let base = shift (fun k -> k 0 +. k 1000) in
  let f0 = float (next 0) *. 0.5 in let i1 = next base in let f2 = float (next 2) *. 0.5 in let i3 = next base in
  let f4 = float (next 4) *. 0.5 in let i5 = next base in let f6 = float (next 6) *. 0.5 in let i7 = next base in
  let f8 = float (next 8) *. 0.5 in let i9 = next base in let f10 = float (next 10) *. 0.5 in let i11 = next base in
  let f12 = float (next 12) *. 0.5 in let i13 = next base in let f14 = float (next 14) *. 0.5 in let i15 = next base in
  let f16 = float (next 16) *. 0.5 in let i17 = next base in let f18 = float (next 18) *. 0.5 in let i19 = next base in
  let f20 = float (next 20) *. 0.5 in let i21 = next base in let f22 = float (next 22) *. 0.5 in let i23 = next base in
  let f24 = float (next 24) *. 0.5 in let i25 = next base in let f26 = float (next 26) *. 0.5 in let i27 = next base in
  let f28 = float (next 28) *. 0.5 in let i29 = next base in let f30 = float (next 30) *. 0.5 in let i31 = next base in
  let f32 = float (next 32) *. 0.5 in let i33 = next base in let f34 = float (next 34) *. 0.5 in let i35 = next base in
  let f36 = float (next 36) *. 0.5 in let i37 = next base in let f38 = float (next 38) *. 0.5 in let i39 = next base in
  let f40 = float (next 40) *. 0.5 in let i41 = next base in let f42 = float (next 42) *. 0.5 in let i43 = next base in
  let f44 = float (next 44) *. 0.5 in let i45 = next base in let f46 = float (next 46) *. 0.5 in let i47 = next base in
  let f48 = float (next 48) *. 0.5 in let i49 = next base in let f50 = float (next 50) *. 0.5 in let i51 = next base in
  let f52 = float (next 52) *. 0.5 in let i53 = next base in let f54 = float (next 54) *. 0.5 in let i55 = next base in
  let f56 = float (next 56) *. 0.5 in let i57 = next base in let f58 = float (next 58) *. 0.5 in let i59 = next base in
  let f60 = float (next 60) *. 0.5 in let i61 = next base in let f62 = float (next 62) *. 0.5 in let i63 = next base in
  let f64 = float (next 64) *. 0.5 in let i65 = next base in let f66 = float (next 66) *. 0.5 in let i67 = next base in
  let f68 = float (next 68) *. 0.5 in let i69 = next base in let f70 = float (next 70) *. 0.5 in let i71 = next base in
  let f72 = float (next 72) *. 0.5 in let i73 = next base in let f74 = float (next 74) *. 0.5 in let i75 = next base in
  let f76 = float (next 76) *. 0.5 in let i77 = next base in let f78 = float (next 78) *. 0.5 in let i79 = next base in
  let f80 = float (next 80) *. 0.5 in let i81 = next base in let f82 = float (next 82) *. 0.5 in let i83 = next base in
  let f84 = float (next 84) *. 0.5 in let i85 = next base in let f86 = float (next 86) *. 0.5 in let i87 = next base in
  let f88 = float (next 88) *. 0.5 in let i89 = next base in let f90 = float (next 90) *. 0.5 in let i91 = next base in
  let f92 = float (next 92) *. 0.5 in let i93 = next base in let f94 = float (next 94) *. 0.5 in let i95 = next base in
  let f96 = float (next 96) *. 0.5 in let i97 = next base in let f98 = float (next 98) *. 0.5 in let i99 = next base in
  let f100 = float (next 100) *. 0.5 in let i101 = next base in let f102 = float (next 102) *. 0.5 in let i103 = next base in
  let f104 = float (next 104) *. 0.5 in let i105 = next base in let f106 = float (next 106) *. 0.5 in let i107 = next base in
  let f108 = float (next 108) *. 0.5 in let i109 = next base in let f110 = float (next 110) *. 0.5 in let i111 = next base in
  let f112 = float (next 112) *. 0.5 in let i113 = next base in let f114 = float (next 114) *. 0.5 in let i115 = next base in
  let f116 = float (next 116) *. 0.5 in let i117 = next base in let f118 = float (next 118) *. 0.5 in let i119 = next base in
  let f120 = float (next 120) *. 0.5 in let i121 = next base in let f122 = float (next 122) *. 0.5 in let i123 = next base in
  let f124 = float (next 124) *. 0.5 in let i125 = next base in let f126 = float (next 126) *. 0.5 in let i127 = next base in
  let f128 = float (next 128) *. 0.5 in let i129 = next base in let f130 = float (next 130) *. 0.5 in let i131 = next base in
  let f132 = float (next 132) *. 0.5 in let i133 = next base in let f134 = float (next 134) *. 0.5 in let i135 = next base in
  let f136 = float (next 136) *. 0.5 in let i137 = next base in let f138 = float (next 138) *. 0.5 in let i139 = next base in
  let f140 = float (next 140) *. 0.5 in let i141 = next base in let f142 = float (next 142) *. 0.5 in let i143 = next base in
  let f144 = float (next 144) *. 0.5 in let i145 = next base in let f146 = float (next 146) *. 0.5 in let i147 = next base in
  let f148 = float (next 148) *. 0.5 in let i149 = next base in let f150 = float (next 150) *. 0.5 in let i151 = next base in
  let f152 = float (next 152) *. 0.5 in let i153 = next base in let f154 = float (next 154) *. 0.5 in let i155 = next base in
  let f156 = float (next 156) *. 0.5 in let i157 = next base in let f158 = float (next 158) *. 0.5 in let i159 = next base in
  let again = shift (fun k -> k 0. +. k 1.) in
  ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0);
  ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0);
  ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0);
  ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0);
  ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0);
  ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0);
  ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0);
  ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0);
  ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0);
  ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0); ignore (next 0);
  again
  +. f0 +. float i1 +. f2 +. float i3 +. f4 +. float i5 +. f6 +. float i7
  +. f8 +. float i9 +. f10 +. float i11 +. f12 +. float i13 +. f14 +. float i15
  +. f16 +. float i17 +. f18 +. float i19 +. f20 +. float i21 +. f22 +. float i23
  +. f24 +. float i25 +. f26 +. float i27 +. f28 +. float i29 +. f30 +. float i31
  +. f32 +. float i33 +. f34 +. float i35 +. f36 +. float i37 +. f38 +. float i39
  +. f40 +. float i41 +. f42 +. float i43 +. f44 +. float i45 +. f46 +. float i47
  +. f48 +. float i49 +. f50 +. float i51 +. f52 +. float i53 +. f54 +. float i55
  +. f56 +. float i57 +. f58 +. float i59 +. f60 +. float i61 +. f62 +. float i63
  +. f64 +. float i65 +. f66 +. float i67 +. f68 +. float i69 +. f70 +. float i71
  +. f72 +. float i73 +. f74 +. float i75 +. f76 +. float i77 +. f78 +. float i79
  +. f80 +. float i81 +. f82 +. float i83 +. f84 +. float i85 +. f86 +. float i87
  +. f88 +. float i89 +. f90 +. float i91 +. f92 +. float i93 +. f94 +. float i95
  +. f96 +. float i97 +. f98 +. float i99 +. f100 +. float i101 +. f102 +. float i103
  +. f104 +. float i105 +. f106 +. float i107 +. f108 +. float i109 +. f110 +. float i111
  +. f112 +. float i113 +. f114 +. float i115 +. f116 +. float i117 +. f118 +. float i119
  +. f120 +. float i121 +. f122 +. float i123 +. f124 +. float i125 +. f126 +. float i127
  +. f128 +. float i129 +. f130 +. float i131 +. f132 +. float i133 +. f134 +. float i135
  +. f136 +. float i137 +. f138 +. float i139 +. f140 +. float i141 +. f142 +. float i143
  +. f144 +. float i145 +. f146 +. float i147 +. f148 +. float i149 +. f150 +. float i151
  +. f152 +. float i153 +. f154 +. float i155 +. f156 +. float i157 +. f158 +. float i159

let () = Printf.printf "%.1f\n" (reset total) (* expect: 173122.0 *)
