(* A bottom-up heap sort (Wegener) on a ternary heap, the greatest element at its root. *)
let heap_sort order array =
  let has_child size node = (3 * node) + 1 < size in
  let greater a b = if order array.(a) array.(b) < 0 then b else a in
  let greatest_child size node =
    let first = (3 * node) + 1 in
    if first + 2 < size then greater (greater first (first + 1)) (first + 2)
    else if first + 1 < size then greater first (first + 1)
    else first
  in
  let rec sink size hole x =
    let child = if has_child size hole then greatest_child size hole else hole in
    if child <> hole && order array.(child) x > 0 then begin
      array.(hole) <- array.(child);
      sink size child x
    end
    else array.(hole) <- x
  in
  let rec hole_to_leaf size hole =
    if has_child size hole then begin
      let child = greatest_child size hole in
      array.(hole) <- array.(child);
      hole_to_leaf size child
    end
    else hole
  in
  let rec lift hole x =
    let parent = (hole - 1) / 3 in
    if hole > 0 && order array.(parent) x < 0 then begin
      array.(hole) <- array.(parent);
      lift parent x
    end
    else array.(hole) <- x
  in
  let count = Array.length array in
  for node = ((count + 1) / 3) - 1 downto 0 do
    sink count node array.(node)
  done;
  for size = count - 1 downto 1 do
    let displaced = array.(size) in
    array.(size) <- array.(0);
    lift (hole_to_leaf size 0) displaced
  done

(* Runs as short as this are sorted by insertion. *)
let short_run = 5

(* A merge sort with a spare array of half the length. *)
let merge_sort order array =
  let insert_run start target target_start count =
    let rec insert hole x =
      if hole > target_start && order target.(hole - 1) x > 0 then begin
        target.(hole) <- target.(hole - 1);
        insert (hole - 1) x
      end
      else target.(hole) <- x
    in
    for i = 0 to count - 1 do
      insert (target_start + i) array.(start + i)
    done
  in
  (* The left run is in [array]. Either run may already lie at the end of the target range. *)
  let merge left left_end source right right_end target start =
    let rec copy from index stop next =
      if index < stop then begin
        target.(next) <- from.(index);
        copy from (index + 1) stop (next + 1)
      end
    in
    let rec loop left right next =
      let x = array.(left) and y = source.(right) in
      if order x y <= 0 then begin
        target.(next) <- x;
        if left + 1 < left_end then loop (left + 1) right (next + 1)
        else copy source right right_end (next + 1)
      end
      else begin
        target.(next) <- y;
        if right + 1 < right_end then loop left (right + 1) (next + 1)
        else copy array left left_end (next + 1)
      end
    in
    loop left right start
  in
  (* Sorts a run of [array] into [target]. The first half passes through the place of the second. *)
  let rec sort_run start target target_start count =
    if count <= short_run then insert_run start target target_start count
    else begin
      let first = count lsr 1 in
      let second = count - first in
      sort_run (start + first) target (target_start + first) second;
      sort_run start array (start + second) first;
      merge (start + second) (start + count) target (target_start + first) (target_start + count)
        target target_start
    end
  in
  let count = Array.length array in
  if count <= short_run then insert_run 0 array 0 count
  else begin
    let first = count lsr 1 in
    let second = count - first in
    let spare = Raw.make_array second array.(0) in
    sort_run first spare 0 second;
    sort_run 0 array second first;
    merge second count spare 0 second array 0
  end
