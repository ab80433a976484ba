/* SPDX-License-Identifier: GPL-3.0-or-later */
#pragma once

/* XCF files hold this name, so it never changes. */
#define NL_OPERATION_NAME "noiseloom:noise"
