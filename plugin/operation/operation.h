/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The GEGL operation behind the live filter. It reads its input's extent and format, never its
 * pixels. */
#pragma once

#include <gegl-plugin.h>

#define NL_TYPE_OPERATION (nl_operation_get_type ())
#define NL_OPERATION_TYPE_NAME "NlOperation"

GType nl_operation_get_type (void);
