;; The network's inner loops. They are not in JavaScript, as that has no vector instructions.
(module
  (import "network" "memory" (memory 1))

  ;; out[row] = scales[row] * factor * (matrix[row] . input), for a matrix of bytes and an input of 16-bit
  ;; integers. Rows come in fours and columns in eights.
  (func (export "multiply")
    (param $matrix i32) (param $scales i32) (param $rows i32) (param $columns i32)
    (param $input i32) (param $factor f32) (param $out i32)
    (local $at i32) (local $stop i32) (local $twice i32) (local $thrice i32)
    (local $x v128) (local $a v128) (local $b v128) (local $c v128) (local $d v128)
    (local.set $twice (i32.mul (local.get $columns) (i32.const 2)))
    (local.set $thrice (i32.mul (local.get $columns) (i32.const 3)))
    (local.set $stop (i32.add (local.get $input) (local.get $twice)))
    (loop $row
      (local.set $a (local.tee $b (local.tee $c (local.tee $d (v128.const i32x4 0 0 0 0)))))
      (local.set $at (local.get $input))
      (loop $column
        (local.set $x (v128.load (local.get $at)))
        (local.set $a (i32x4.add (local.get $a) (i32x4.dot_i16x8_s (local.get $x)
          (v128.load8x8_s (local.get $matrix)))))
        (local.set $b (i32x4.add (local.get $b) (i32x4.dot_i16x8_s (local.get $x)
          (v128.load8x8_s (i32.add (local.get $matrix) (local.get $columns))))))
        (local.set $c (i32x4.add (local.get $c) (i32x4.dot_i16x8_s (local.get $x)
          (v128.load8x8_s (i32.add (local.get $matrix) (local.get $twice))))))
        (local.set $d (i32x4.add (local.get $d) (i32x4.dot_i16x8_s (local.get $x)
          (v128.load8x8_s (i32.add (local.get $matrix) (local.get $thrice))))))
        (local.set $matrix (i32.add (local.get $matrix) (i32.const 8)))
        (br_if $column (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $stop))))
      ;; Adds up the lanes of the four rows at once.
      (local.set $a (i32x4.add
        (i8x16.shuffle 0 1 2 3 16 17 18 19 4 5 6 7 20 21 22 23 (local.get $a) (local.get $b))
        (i8x16.shuffle 8 9 10 11 24 25 26 27 12 13 14 15 28 29 30 31 (local.get $a) (local.get $b))))
      (local.set $c (i32x4.add
        (i8x16.shuffle 0 1 2 3 16 17 18 19 4 5 6 7 20 21 22 23 (local.get $c) (local.get $d))
        (i8x16.shuffle 8 9 10 11 24 25 26 27 12 13 14 15 28 29 30 31 (local.get $c) (local.get $d))))
      (v128.store (local.get $out) (f32x4.mul
        (f32x4.mul (v128.load (local.get $scales)) (f32x4.splat (local.get $factor)))
        (f32x4.convert_i32x4_s (i32x4.add
          (i8x16.shuffle 0 1 2 3 4 5 6 7 16 17 18 19 20 21 22 23 (local.get $a) (local.get $c))
          (i8x16.shuffle 8 9 10 11 12 13 14 15 24 25 26 27 28 29 30 31 (local.get $a) (local.get $c))))))
      (local.set $matrix (i32.add (local.get $matrix) (local.get $thrice)))
      (local.set $scales (i32.add (local.get $scales) (i32.const 16)))
      (local.set $out (i32.add (local.get $out) (i32.const 16)))
      (br_if $row (local.tee $rows (i32.sub (local.get $rows) (i32.const 4))))))

  ;; x (x^4 + 105 x^2 + 945) / (15 x^4 + 420 x^2 + 945), which is within 0.002 of tanh once clamped.
  (func $tanh (param $x v128) (result v128)
    (local $square v128)
    (local.set $x (f32x4.pmin (v128.const f32x4 3.6 3.6 3.6 3.6)
      (f32x4.pmax (v128.const f32x4 -3.6 -3.6 -3.6 -3.6) (local.get $x))))
    (local.set $square (f32x4.mul (local.get $x) (local.get $x)))
    (f32x4.div
      (f32x4.mul (local.get $x) (f32x4.add (v128.const f32x4 945 945 945 945)
        (f32x4.mul (local.get $square) (f32x4.add (local.get $square) (v128.const f32x4 105 105 105 105)))))
      (f32x4.add (v128.const f32x4 945 945 945 945) (f32x4.mul (local.get $square)
        (f32x4.add (v128.const f32x4 420 420 420 420) (f32x4.mul (local.get $square) (v128.const f32x4 15 15 15 15)))))))

  ;; One step of a GRU. $given, $looped and $bias each hold the reset gate, the update gate and the fresh
  ;; state, $size bytes apart. The new state is also written to $rounded, as 16-bit integers times 8192.
  (func (export "step")
    (param $given i32) (param $looped i32) (param $bias i32) (param $size i32) (param $state i32) (param $rounded i32)
    (local $at i32) (local $part i32) (local $reset v128) (local $update v128) (local $old v128) (local $new v128)
    (loop $lane
      (local.set $reset (call $gate (local.get $given) (local.get $looped) (local.get $bias) (local.get $at)))
      (local.set $part (i32.add (local.get $at) (local.get $size)))
      (local.set $update (call $gate (local.get $given) (local.get $looped) (local.get $bias) (local.get $part)))
      (local.set $part (i32.add (local.get $part) (local.get $size)))
      (local.set $new (call $tanh (f32x4.add
        (f32x4.add (v128.load (i32.add (local.get $given) (local.get $part)))
          (v128.load (i32.add (local.get $bias) (local.get $part))))
        (f32x4.mul (local.get $reset) (v128.load (i32.add (local.get $looped) (local.get $part)))))))
      (local.set $old (v128.load (local.get $state)))
      (local.set $new (f32x4.add (local.get $old)
        (f32x4.mul (local.get $update) (f32x4.sub (local.get $new) (local.get $old)))))
      (v128.store (local.get $state) (local.get $new))
      (call $round (local.get $rounded) (f32x4.mul (local.get $new) (v128.const f32x4 8192 8192 8192 8192)))
      (local.set $state (i32.add (local.get $state) (i32.const 16)))
      (local.set $rounded (i32.add (local.get $rounded) (i32.const 8)))
      (br_if $lane (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $size)))))

  (func $gate (param $given i32) (param $looped i32) (param $bias i32) (param $at i32) (result v128)
    (f32x4.mul (v128.const f32x4 0.5 0.5 0.5 0.5) (f32x4.add (v128.const f32x4 1 1 1 1)
      (call $tanh (f32x4.add (v128.load (i32.add (local.get $bias) (local.get $at)))
        (f32x4.add (v128.load (i32.add (local.get $given) (local.get $at)))
          (v128.load (i32.add (local.get $looped) (local.get $at)))))))))

  (func $round (param $to i32) (param $values v128)
    (local.set $values (i32x4.trunc_sat_f32x4_s (local.get $values)))
    (v128.store64_lane 0 (local.get $to) (i16x8.narrow_i32x4_s (local.get $values) (local.get $values))))

  ;; rounded = max(0, left + right + bias) * 512, over $size bytes of floats.
  (func (export "mix") (param $left i32) (param $right i32) (param $bias i32) (param $size i32) (param $rounded i32)
    (local $at i32)
    (loop $lane
      (call $round (local.get $rounded) (f32x4.mul (v128.const f32x4 512 512 512 512)
        (f32x4.pmax (v128.const f32x4 0 0 0 0) (f32x4.add (v128.load (i32.add (local.get $bias) (local.get $at)))
          (f32x4.add (v128.load (i32.add (local.get $left) (local.get $at)))
            (v128.load (i32.add (local.get $right) (local.get $at))))))))
      (local.set $rounded (i32.add (local.get $rounded) (i32.const 8)))
      (br_if $lane (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $size))))))
