/* SPDX-License-Identifier: GPL-3.0-or-later */
/* All pixel rows between two lattice rows blend the same two lines of numbers. Those lines are
 * made once, so a pixel costs a few multiplications an octave and no hash. */
#include "core/kernel/rows.h"

#include "core/kernel/axis.h"
#include "core/kernel/lattice.h"

/* Vectors blended side by side, which share the loading of each pixel row's factors. */
#define GROUP 2

typedef struct {
  Family family;
  gint dimensions;
  gboolean classic;
} Kind;

typedef union {
  VFloat vectors[NL_PATCH_HEIGHT / NL_LANES];
  gfloat values[NL_PATCH_HEIGHT];
} Factors;

/* For each pixel row, what it takes from the lattice rows above (0) and below (1). */
typedef struct {
  union {
    VWord vectors[NL_PATCH_HEIGHT / NL_LANES];
    guint32 values[NL_PATCH_HEIGHT];
  } words[2];
  Factors height[2]; /* simplex: the squared distance in y */
  Factors slope[2];  /* simplex: the distance in y */
} Rows;

typedef struct {
  const Source *source;
  const NlOctave *octave;
  guint32 seed;
  guint32 home[3];
  gint n_vectors;
  Strip *strip;
  Rows rows;
} Pass;

INLINE VWord
wrap_word (const Pass *pass, gint axis, VWord word)
{
  gint32 modulus = pass->octave->wrap.modulus[axis];

  if (modulus == 0)
    return word;
  return word - count_periods (v_int_to_double ((VInt) word), modulus, 1.0 / modulus) * modulus;
}

/* The wrapped words of a lattice point and of the next one along the axis. */
INLINE void
get_word_pair (const Pass *pass, gint axis, VWord word, guint32 step, VWord pair[2])
{
  guint32 modulus = pass->octave->wrap.modulus[axis];

  pair[0] = wrap_word (pass, axis, word);
  pair[1] = pair[0] + step;
  pair[1] -= (VWord) ((VInt) pair[1] >= (gint32) modulus) & modulus;
}

INLINE void
begin_simplex_column (const Pass *pass, Coordinate x, Column *column)
{
  VInt left_of_center = x.fraction < 0.5F;
  VWord first_words[2] = { 2 * x.cell, 2 * (x.cell + (VWord) left_of_center) + 1 };

  column->x[1] = x.fraction - 0.5F + v_one_where (left_of_center);
  for (gint odd = 0; odd < 2; odd++) {
    VWord words[2];

    get_word_pair (pass, 0, first_words[odd], 2, words);
    for (gint side = 0; side < 2; side++)
      column->begun[odd][side] = hash_begin (pass->seed, 2, words[side], words[side]);
  }
}

INLINE void
begin_lattice_column (const Pass *pass, Kind kind, Coordinate x, Coordinate z, Column *column)
{
  Fade fade = get_fade (pass->source->field);
  VWord x_words[2];

  get_word_pair (pass, 0, x.cell, 1, x_words);
  get_word_pair (pass, 2, z.cell, 1, column->z_words);
  column->z = z.fraction;
  column->x_fade = apply_fade (fade, x.fraction);
  column->z_fade = kind.dimensions == 3 ? apply_fade (fade, z.fraction) : z.fraction;

  for (gint depth = 0; depth < (kind.dimensions == 3 && !kind.classic ? 2 : 1); depth++)
    for (gint side = 0; side < 2; side++)
      column->begun[depth][side] =
          kind.classic
              ? permute (pass->source->permutation, v_splat_word (0), x_words[side])
              : hash_begin (pass->seed, kind.dimensions, x_words[side], column->z_words[depth]);
}

INLINE void
prepare_columns (Pass *pass, Kind kind, const NlPatch *patch)
{
  AxisPart x_part = get_axis_part (pass->source->surface, pass->octave, patch, 0, 0);
  AxisPart z_part = get_axis_part (pass->source->surface, pass->octave, patch, 2, 0);
  Coordinate z = { 0 };

  for (gint v = 0; v < pass->n_vectors; v++) {
    Coordinate x = locate_on_axis (&x_part, v);

    x.cell += pass->home[0];
    if (kind.dimensions == 3 && (v == 0 || z_part.cells_per_tile != 0)) {
      z = locate_on_axis (&z_part, v);
      z.cell += pass->home[2];
    }
    pass->strip->columns[v].x[0] = x.fraction;
    if (kind.family == FAMILY_SIMPLEX)
      begin_simplex_column (pass, x, &pass->strip->columns[v]);
    else
      begin_lattice_column (pass, kind, x, z, &pass->strip->columns[v]);
  }
}

/* The factors of Perlin and value noise include `scale`, which saves a step for each pixel. */
INLINE void
prepare_rows (Pass *pass, Kind kind, const NlPatch *patch, gfloat scale)
{
  AxisPart part = get_axis_part (pass->source->surface, pass->octave, patch, 1, 1);
  guint32 words_per_cell = kind.family == FAMILY_SIMPLEX ? 2 : 1;
  Rows *rows = &pass->rows;

  for (gint v = 0; v < count_vectors (patch->size[1]); v++) {
    Coordinate y = locate_on_axis (&part, v);
    VFloat fade = apply_fade (get_fade (pass->source->field), y.fraction);
    VWord words[2];

    get_word_pair (pass, 1, (y.cell + pass->home[1]) * words_per_cell, words_per_cell, words);
    for (gint side = 0; side < 2; side++) {
      VFloat distance = y.fraction - (gfloat) side;
      VFloat weight = (side ? fade : 1 - fade) * scale;

      rows->words[side].vectors[v] = words[side];
      rows->height[side].vectors[v] = kind.family == FAMILY_SIMPLEX ? distance * distance : weight;
      rows->slope[side].vectors[v] = kind.family == FAMILY_SIMPLEX ? distance : distance * weight;
    }
  }
}

INLINE void
make_simplex_line (const Column *column, guint32 word, Line *line)
{
  gint odd = word >> 1 & 1;

  for (gint side = 0; side < 2; side++) {
    VWord hash = hash_finish (column->begun[odd][side], 2, v_splat_word (word));
    Triple gradient = get_unit_gradient (hash, 2);
    VFloat x = column->x[odd] - (gfloat) side;

    line->height[side] = gradient.c[0] * x;
    line->slope[side] = gradient.c[1];
    line->room[side] = get_vertex_radius_squared (2) - x * x;
  }
}

INLINE Triple
get_corner (const Pass *pass, Kind kind, const Column *column, gint side, guint32 word, gint depth)
{
  VWord hash = column->begun[kind.classic ? 0 : depth][side];

  if (!kind.classic)
    hash = hash_finish (hash, kind.dimensions, v_splat_word (word));
  if (kind.classic && kind.dimensions > 1)
    hash = permute (pass->source->permutation, hash, v_splat_word (word));
  if (kind.classic && kind.dimensions > 2)
    hash = permute (pass->source->permutation, hash, column->z_words[depth]);
  return decode_hash (hash, kind.family, kind.dimensions, kind.classic);
}

INLINE void
make_lattice_line (const Pass *pass, Kind kind, const Column *column, guint32 word, Line *line)
{
  VFloat heights[2];
  VFloat slopes[2];

#pragma GCC unroll 2
  for (gint depth = 0; depth < (kind.dimensions == 3 ? 2 : 1); depth++) {
    Triple corners[2];

#pragma GCC unroll 2
    for (gint side = 0; side < 2; side++) {
      corners[side] = get_corner (pass, kind, column, side, word, depth);
      if (kind.family == FAMILY_PERLIN)
        corners[side].c[0] *= column->x[0] - (gfloat) side;
      if (kind.family == FAMILY_PERLIN && kind.dimensions == 3)
        corners[side].c[0] += corners[side].c[2] * (column->z - (gfloat) depth);
    }
    heights[depth] = v_lerp (corners[0].c[0], corners[1].c[0], column->x_fade);
    slopes[depth] = v_lerp (corners[0].c[1], corners[1].c[1], column->x_fade);
  }

  line->height[0] =
      kind.dimensions == 3 ? v_lerp (heights[0], heights[1], column->z_fade) : heights[0];
  if (kind.family == FAMILY_PERLIN)
    line->slope[0] =
        kind.dimensions == 3 ? v_lerp (slopes[0], slopes[1], column->z_fade) : slopes[0];
}

/* A lattice row's lines. Making them never drops those of `partner`. */
INLINE const Line *
get_lines (const Pass *pass, Kind kind, guint32 word, guint32 partner)
{
  Strip *strip = pass->strip;

  if (strip->words[0] == word || strip->words[1] == word)
    return strip->lines[strip->words[0] != word];

  gint slot = strip->words[0] == partner;
  Line *restrict lines = strip->lines[slot];

  strip->words[slot] = word;
  for (gint v = 0; v < pass->n_vectors; v++)
    if (kind.family == FAMILY_SIMPLEX)
      make_simplex_line (&strip->columns[v], word, &lines[v]);
    else
      make_lattice_line (pass, kind, &strip->columns[v], word, &lines[v]);
  return lines;
}

INLINE VFloat
blend_line (Family family, const Line *restrict line, gfloat height, gfloat slope)
{
  if (family == FAMILY_VALUE)
    return line->height[0] * height;
  if (family == FAMILY_PERLIN)
    return line->height[0] * height + line->slope[0] * slope;
  return weigh_vertex (line->room[0] - height, line->height[0] + line->slope[0] * slope, 2) +
         weigh_vertex (line->room[1] - height, line->height[1] + line->slope[1] * slope, 2);
}

/* Adds the pixel rows from `first` up to `end`, which lie between the same two lattice rows. */
INLINE void
blend_rows (const Pass *pass, Family family, NlFractal fractal, const Line *restrict above,
            const Line *restrict below, gint first, gint end, gfloat scale, Sheet *restrict sums)
{
  const Rows *rows = &pass->rows;
  gfloat weight = pass->octave->weight;
  gboolean is_first = pass->octave == pass->source->field->octaves;

  for (gint group = 0; group < pass->n_vectors; group += GROUP)
    for (gint y = first; y < end; y++)
      for (gint v = group; v < group + GROUP; v++) {
        VFloat result =
            blend_line (family, &above[v], rows->height[0].values[y], rows->slope[0].values[y]) +
            blend_line (family, &below[v], rows->height[1].values[y], rows->slope[1].values[y]);

        if (family == FAMILY_SIMPLEX)
          result *= scale;
        result = shape_octave (fractal, result);
        if (fractal == NL_FRACTAL_RIDGED)
          result *= weight;
        sums->vectors[y][v] = is_first ? result : sums->vectors[y][v] + result;
      }
}

INLINE void
add_octave (Pass *pass, Kind kind, const NlPatch *patch, Sheet *sums)
{
  const NlField *field = pass->source->field;
  gfloat scale =
      get_gain (field) * (field->fractal == NL_FRACTAL_RIDGED ? 1 : pass->octave->weight);
  const guint32 *words[2] = { pass->rows.words[0].values, pass->rows.words[1].values };

  if (!patch->continues) {
    prepare_columns (pass, kind, patch);
    pass->strip->words[0] = pass->strip->words[1] = -1;
  }
  prepare_rows (pass, kind, patch, scale);

  for (gint y = 0, end = 0; y < patch->size[1]; y = end) {
    const Line *sides[2];

    for (gint side = 0; side < 2; side++)
      sides[side] = get_lines (pass, kind, words[side][y], words[!side][y]);
    while (end < patch->size[1] && words[0][end] == words[0][y])
      end++;

    if (field->fractal == NL_FRACTAL_FBM)
      blend_rows (pass, kind.family, NL_FRACTAL_FBM, sides[0], sides[1], y, end, scale, sums);
    else if (field->fractal == NL_FRACTAL_TURBULENCE)
      blend_rows (pass, kind.family, NL_FRACTAL_TURBULENCE, sides[0], sides[1], y, end, scale,
                  sums);
    else
      blend_rows (pass, kind.family, NL_FRACTAL_RIDGED, sides[0], sides[1], y, end, scale, sums);
  }
}

INLINE void
add_lattice_octave (Pass *pass, Family family, const NlPatch *patch, Sheet *sums)
{
  const NlField *field = pass->source->field;

  if (nl_field_is_classic (field))
    add_octave (pass, (Kind) { family, field->dimensions, TRUE }, patch, sums);
  else if (field->dimensions == 1)
    add_octave (pass, (Kind) { family, 1, FALSE }, patch, sums);
  else if (field->dimensions == 2)
    add_octave (pass, (Kind) { family, 2, FALSE }, patch, sums);
  else
    add_octave (pass, (Kind) { family, 3, FALSE }, patch, sums);
}

void
rows_sum (const Source *source, const NlPatch *patch, Strip *strips, Sheet *sums)
{
  const NlField *field = source->field;
  Pass pass;

  pass.source = source;
  pass.n_vectors = round_up (count_vectors (patch->size[0]), GROUP);

  for (gint i = 0; i < field->n_octaves; i++) {
    pass.octave = &field->octaves[i];
    pass.strip = &strips[i];
    pass.seed = source->seed + i;
    get_way_home_on_plane (source, pass.octave, patch, pass.home);

    if (get_family (field) == FAMILY_SIMPLEX)
      add_octave (&pass, (Kind) { FAMILY_SIMPLEX, 2, FALSE }, patch, sums);
    else if (get_family (field) == FAMILY_PERLIN)
      add_lattice_octave (&pass, FAMILY_PERLIN, patch, sums);
    else
      add_lattice_octave (&pass, FAMILY_VALUE, patch, sums);
  }
}
