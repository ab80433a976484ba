/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The benchmark's usual cases. */
#pragma once

#include "bench/peer.h"

/* `peer` may be NULL. */
void nl_print_tables (gint size, gint threads, const NlPeer *peer);
