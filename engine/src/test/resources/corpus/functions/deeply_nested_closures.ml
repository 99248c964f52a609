(* Closures nested this deeply reach their outer variables through bundles. *)
let ( let* ) : int -> (int -> unit) -> unit = Sys.opaque_identity (fun x f -> f x)
let rec count n = if n = 0 then 0 else 1 + count (n - 1)

let () =
  let* a0 = 0 in
  let* a1 = a0 + 1 in let b1 = float a1 *. 0.5 in let c1 x = x + a1 in
  let* a2 = a1 + 1 in let b2 = float a2 *. 0.5 in let c2 x = x + a2 in
  let* a3 = a2 + 1 in let b3 = float a3 *. 0.5 in let c3 x = x + a3 in
  let* a4 = a3 + 1 in let b4 = float a4 *. 0.5 in let c4 x = x + a4 in
  let* a5 = a4 + 1 in let b5 = float a5 *. 0.5 in let c5 x = x + a5 in
  let* a6 = a5 + 1 in let b6 = float a6 *. 0.5 in let c6 x = x + a6 in
  let* a7 = a6 + 1 in let b7 = float a7 *. 0.5 in let c7 x = x + a7 in
  let* a8 = a7 + 1 in let b8 = float a8 *. 0.5 in let c8 x = x + a8 in
  let* a9 = a8 + 1 in let b9 = float a9 *. 0.5 in let c9 x = x + a9 in
  let* a10 = a9 + 1 in let b10 = float a10 *. 0.5 in let c10 x = x + a10 in
  let* a11 = a10 + 1 in let b11 = float a11 *. 0.5 in let c11 x = x + a11 in
  let* a12 = a11 + 1 in let b12 = float a12 *. 0.5 in let c12 x = x + a12 in
  let* a13 = a12 + 1 in let b13 = float a13 *. 0.5 in let c13 x = x + a13 in
  let* a14 = a13 + 1 in let b14 = float a14 *. 0.5 in let c14 x = x + a14 in
  let* a15 = a14 + 1 in let b15 = float a15 *. 0.5 in let c15 x = x + a15 in
  let* a16 = a15 + 1 in let b16 = float a16 *. 0.5 in let c16 x = x + a16 in
  let* a17 = a16 + 1 in let b17 = float a17 *. 0.5 in let c17 x = x + a17 in
  let* a18 = a17 + 1 in let b18 = float a18 *. 0.5 in let c18 x = x + a18 in
  let* a19 = a18 + 1 in let b19 = float a19 *. 0.5 in let c19 x = x + a19 in
  let* a20 = a19 + 1 in let b20 = float a20 *. 0.5 in let c20 x = x + a20 in
  let* a21 = a20 + 1 in let b21 = float a21 *. 0.5 in let c21 x = x + a21 in
  let* a22 = a21 + 1 in let b22 = float a22 *. 0.5 in let c22 x = x + a22 in
  let* a23 = a22 + 1 in let b23 = float a23 *. 0.5 in let c23 x = x + a23 in
  let* a24 = a23 + 1 in let b24 = float a24 *. 0.5 in let c24 x = x + a24 in
  let* a25 = a24 + 1 in let b25 = float a25 *. 0.5 in let c25 x = x + a25 in
  let* a26 = a25 + 1 in let b26 = float a26 *. 0.5 in let c26 x = x + a26 in
  let* a27 = a26 + 1 in let b27 = float a27 *. 0.5 in let c27 x = x + a27 in
  let* a28 = a27 + 1 in let b28 = float a28 *. 0.5 in let c28 x = x + a28 in
  let* a29 = a28 + 1 in let b29 = float a29 *. 0.5 in let c29 x = x + a29 in
  let* a30 = a29 + 1 in let b30 = float a30 *. 0.5 in let c30 x = x + a30 in
  let* a31 = a30 + 1 in let b31 = float a31 *. 0.5 in let c31 x = x + a31 in
  let* a32 = a31 + 1 in let b32 = float a32 *. 0.5 in let c32 x = x + a32 in
  let* a33 = a32 + 1 in let b33 = float a33 *. 0.5 in let c33 x = x + a33 in
  let* a34 = a33 + 1 in let b34 = float a34 *. 0.5 in let c34 x = x + a34 in
  let* a35 = a34 + 1 in let b35 = float a35 *. 0.5 in let c35 x = x + a35 in
  let* a36 = a35 + 1 in let b36 = float a36 *. 0.5 in let c36 x = x + a36 in
  let* a37 = a36 + 1 in let b37 = float a37 *. 0.5 in let c37 x = x + a37 in
  let* a38 = a37 + 1 in let b38 = float a38 *. 0.5 in let c38 x = x + a38 in
  let* a39 = a38 + 1 in let b39 = float a39 *. 0.5 in let c39 x = x + a39 in
  let* a40 = a39 + 1 in let b40 = float a40 *. 0.5 in let c40 x = x + a40 in
  let* a41 = a40 + 1 in let b41 = float a41 *. 0.5 in let c41 x = x + a41 in
  let* a42 = a41 + 1 in let b42 = float a42 *. 0.5 in let c42 x = x + a42 in
  let* a43 = a42 + 1 in let b43 = float a43 *. 0.5 in let c43 x = x + a43 in
  let* a44 = a43 + 1 in let b44 = float a44 *. 0.5 in let c44 x = x + a44 in
  let* a45 = a44 + 1 in let b45 = float a45 *. 0.5 in let c45 x = x + a45 in
  let* a46 = a45 + 1 in let b46 = float a46 *. 0.5 in let c46 x = x + a46 in
  let* a47 = a46 + 1 in let b47 = float a47 *. 0.5 in let c47 x = x + a47 in
  let* a48 = a47 + 1 in let b48 = float a48 *. 0.5 in let c48 x = x + a48 in
  let* a49 = a48 + 1 in let b49 = float a49 *. 0.5 in let c49 x = x + a49 in
  let* a50 = a49 + 1 in let b50 = float a50 *. 0.5 in let c50 x = x + a50 in
  let* a51 = a50 + 1 in let b51 = float a51 *. 0.5 in let c51 x = x + a51 in
  let* a52 = a51 + 1 in let b52 = float a52 *. 0.5 in let c52 x = x + a52 in
  let* a53 = a52 + 1 in let b53 = float a53 *. 0.5 in let c53 x = x + a53 in
  let* a54 = a53 + 1 in let b54 = float a54 *. 0.5 in let c54 x = x + a54 in
  let* a55 = a54 + 1 in let b55 = float a55 *. 0.5 in let c55 x = x + a55 in
  let* a56 = a55 + 1 in let b56 = float a56 *. 0.5 in let c56 x = x + a56 in
  let* a57 = a56 + 1 in let b57 = float a57 *. 0.5 in let c57 x = x + a57 in
  let* a58 = a57 + 1 in let b58 = float a58 *. 0.5 in let c58 x = x + a58 in
  let* a59 = a58 + 1 in let b59 = float a59 *. 0.5 in let c59 x = x + a59 in
  let* a60 = a59 + 1 in let b60 = float a60 *. 0.5 in let c60 x = x + a60 in
  let* a61 = a60 + 1 in let b61 = float a61 *. 0.5 in let c61 x = x + a61 in
  let* a62 = a61 + 1 in let b62 = float a62 *. 0.5 in let c62 x = x + a62 in
  let* a63 = a62 + 1 in let b63 = float a63 *. 0.5 in let c63 x = x + a63 in
  let* a64 = a63 + 1 in let b64 = float a64 *. 0.5 in let c64 x = x + a64 in
  let* a65 = a64 + 1 in let b65 = float a65 *. 0.5 in let c65 x = x + a65 in
  let* a66 = a65 + 1 in let b66 = float a66 *. 0.5 in let c66 x = x + a66 in
  let* a67 = a66 + 1 in let b67 = float a67 *. 0.5 in let c67 x = x + a67 in
  let* a68 = a67 + 1 in let b68 = float a68 *. 0.5 in let c68 x = x + a68 in
  let* a69 = a68 + 1 in let b69 = float a69 *. 0.5 in let c69 x = x + a69 in
  let* a70 = a69 + 1 in let b70 = float a70 *. 0.5 in let c70 x = x + a70 in
  let ints =
    [ a1; a2; a3; a4; a5; a6; a7; a8; a9; a10;
      a11; a12; a13; a14; a15; a16; a17; a18; a19; a20;
      a21; a22; a23; a24; a25; a26; a27; a28; a29; a30;
      a31; a32; a33; a34; a35; a36; a37; a38; a39; a40;
      a41; a42; a43; a44; a45; a46; a47; a48; a49; a50;
      a51; a52; a53; a54; a55; a56; a57; a58; a59; a60;
      a61; a62; a63; a64; a65; a66; a67; a68; a69; a70 ]
  in
  let floats =
    [ b1; b2; b3; b4; b5; b6; b7; b8; b9; b10;
      b11; b12; b13; b14; b15; b16; b17; b18; b19; b20;
      b21; b22; b23; b24; b25; b26; b27; b28; b29; b30;
      b31; b32; b33; b34; b35; b36; b37; b38; b39; b40;
      b41; b42; b43; b44; b45; b46; b47; b48; b49; b50;
      b51; b52; b53; b54; b55; b56; b57; b58; b59; b60;
      b61; b62; b63; b64; b65; b66; b67; b68; b69; b70 ]
  in
  let functions =
    [ c1; c2; c3; c4; c5; c6; c7; c8; c9; c10;
      c11; c12; c13; c14; c15; c16; c17; c18; c19; c20;
      c21; c22; c23; c24; c25; c26; c27; c28; c29; c30;
      c31; c32; c33; c34; c35; c36; c37; c38; c39; c40;
      c41; c42; c43; c44; c45; c46; c47; c48; c49; c50;
      c51; c52; c53; c54; c55; c56; c57; c58; c59; c60;
      c61; c62; c63; c64; c65; c66; c67; c68; c69; c70 ]
  in
  let mix = List.fold_left (fun hash n -> (hash * 31 + n) mod 1_000_003) 0 in
  Printf.printf "%d\n" (mix ints); (* expect: 833118 *)
  Printf.printf "%d\n" (mix (List.map (fun b -> truncate (b *. 2.)) floats)); (* expect: 833118 *)
  Printf.printf "%d\n" (mix (List.map (fun c -> c 0) functions)); (* expect: 833118 *)
  Printf.printf "%d\n" (c1 (count a2)) (* expect: 3 *)
