/* SPDX-License-Identifier: GPL-3.0-or-later */
#include "ui/mnemonics.h"

#include "ui/logic/mnemonic.h"
#include "ui/widgets.h"

typedef struct {
  GPtrArray *labeled; /* widgets that want a letter */
  GPtrArray *pages;
  NlLetters taken;
} Scope;

static void
collect (GtkWidget *widget, gpointer data)
{
  Scope *scope = data;
  GtkWidget *parent = gtk_widget_get_parent (widget);

  if (GTK_IS_NOTEBOOK (parent) && gtk_notebook_page_num (GTK_NOTEBOOK (parent), widget) >= 0) {
    g_ptr_array_add (scope->pages, widget);
  } else if (GIMP_IS_SPIN_SCALE (widget)) {
    g_ptr_array_add (scope->labeled, widget);
  } else if (GTK_IS_LABEL (widget) && gtk_label_get_use_underline (GTK_LABEL (widget))) {
    guint key = gtk_label_get_mnemonic_keyval (GTK_LABEL (widget));

    if (key == GDK_KEY_VoidSymbol)
      g_ptr_array_add (scope->labeled, widget);
    scope->taken |= nl_letters_of (gdk_keyval_to_unicode (key));
  } else if (GTK_IS_CONTAINER (widget)) {
    gtk_container_forall (GTK_CONTAINER (widget), collect, scope);
  }
}

static void
assign (GtkWidget *container, NlLetters taken)
{
  g_autoptr (GPtrArray) labeled = g_ptr_array_new ();
  g_autoptr (GPtrArray) pages = g_ptr_array_new ();
  Scope scope = { labeled, pages, taken };

  gtk_container_forall (GTK_CONTAINER (container), collect, &scope);
  for (guint i = 0; i < labeled->len; i++) {
    g_autofree gchar *plain = NULL;

    g_object_get (labeled->pdata[i], "label", &plain, NULL);

    g_autofree gchar *underlined = nl_mnemonic_add (plain, &scope.taken);

    g_object_set (labeled->pdata[i], "label", underlined, NULL);
  }
  for (guint i = 0; i < pages->len; i++)
    assign (pages->pdata[i], scope.taken);
}

void
nl_mnemonics_assign (GtkWidget *window)
{
  assign (window, 0);
}
