/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Arithmetic on points and directions in space. */
#pragma once

#include <glib.h>
#include <math.h>

typedef struct {
  gfloat x;
  gfloat y;
  gfloat z;
} NlVector;

/* a + factor · b */
static inline NlVector
nl_vector_add (NlVector a, gfloat factor, NlVector b)
{
  return (NlVector) { a.x + factor * b.x, a.y + factor * b.y, a.z + factor * b.z };
}

static inline NlVector
nl_vector_scale (NlVector a, gfloat factor)
{
  return (NlVector) { factor * a.x, factor * a.y, factor * a.z };
}

static inline gfloat
nl_vector_dot (NlVector a, NlVector b)
{
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline NlVector
nl_vector_cross (NlVector a, NlVector b)
{
  return (NlVector) { a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x };
}

static inline gfloat
nl_vector_length (NlVector a)
{
  return sqrtf (nl_vector_dot (a, a));
}

/* Zero stays zero. */
static inline NlVector
nl_vector_normalize (NlVector a)
{
  gfloat length = nl_vector_length (a);

  return nl_vector_scale (a, length > 0 ? 1 / length : 0);
}
