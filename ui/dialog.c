/* SPDX-License-Identifier: GPL-3.0-or-later */
#include "config.h"

#include "ui/dialog.h"

#include <glib/gi18n-lib.h>

#include "ui/advice.h"
#include "ui/controls/control.h"
#include "ui/controls/pages.h"
#include "ui/gallery/panel.h"
#include "ui/mnemonics.h"
#include "ui/preview/pane.h"

/* The smaller size fits a screen of 1280 × 700 with the window's frame. */
static const GtkRequisition small_size = { 1240, 660 };
static const GtkRequisition large_size = { 1500, 860 };

static void
choose_size (GtkWindow *window)
{
  GdkDisplay *display = gtk_widget_get_display (GTK_WIDGET (window));
  GdkMonitor *monitor = gimp_get_monitor_at_pointer ();
  GdkRectangle screen;

  gdk_monitor_get_workarea (monitor ? monitor : gdk_display_get_monitor (display, 0), &screen);

  gint width = CLAMP (screen.width * 3 / 4, small_size.width, large_size.width);
  gint height = CLAMP (screen.height * 3 / 4, small_size.height, large_size.height);

  gtk_window_set_default_size (window, MIN (width, screen.width), MIN (height, screen.height));
}

static void
follow_problem (NlModel *model, GtkDialog *dialog)
{
  gtk_dialog_set_response_sensitive (dialog, GTK_RESPONSE_OK, !nl_model_get_problem (model));
}

/* OK may come before the next look at the image, and a run that fails would lose the settings. */
static void
check_response (GtkDialog *dialog, gint response, NlModel *model)
{
  if (response != GTK_RESPONSE_OK)
    return;
  nl_model_refresh (model);
  if (nl_model_get_problem (model))
    g_signal_stop_emission_by_name (dialog, "response");
}

static void
keep_own_width (GtkWidget *button, gpointer box)
{
  gtk_button_box_set_child_non_homogeneous (box, button, TRUE);
}

/* GIMP's Load and Save buttons leave most of their row empty, and height is scarce. */
static void
add_bottom_row (GtkBox *content, NlModel *model)
{
  g_autoptr (GList) children = gtk_container_get_children (GTK_CONTAINER (content));
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 2 * NL_SPACING);

  for (GList *child = children; child; child = child->next)
    if (GTK_IS_BUTTON_BOX (child->data)) {
      g_autoptr (GtkWidget) buttons = g_object_ref (child->data);

      gtk_container_foreach (GTK_CONTAINER (buttons), keep_own_width, buttons);
      gtk_container_remove (GTK_CONTAINER (content), buttons);
      gtk_container_add (GTK_CONTAINER (row), buttons);
    }
  gtk_box_pack_start (GTK_BOX (row), nl_advice_new (model), TRUE, TRUE, 0);
  gtk_container_add (GTK_CONTAINER (row), nl_control_new (model, nl_setting_find ("target"), NULL));
  gtk_box_pack_start (content, row, FALSE, FALSE, NL_SPACING / 2);
  gtk_widget_show_all (row);
}

static void
fill (GtkDialog *dialog, NlModel *model)
{
  GtkBox *content = GTK_BOX (gtk_dialog_get_content_area (dialog));
  GtkBox *columns = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 2 * NL_SPACING));
  g_autoptr (GtkAccelGroup) shortcuts = gtk_accel_group_new ();

  gtk_window_add_accel_group (GTK_WINDOW (dialog), shortcuts);
  gtk_box_pack_start (columns, nl_preset_panel_new (model), FALSE, FALSE, 0);
  gtk_box_pack_start (columns, nl_preview_pane_new (model, shortcuts), TRUE, TRUE, 0);
  gtk_box_pack_start (columns, nl_pages_new (model), FALSE, FALSE, 0);
  gtk_box_pack_start (content, GTK_WIDGET (columns), TRUE, TRUE, 0);
  gtk_widget_show_all (GTK_WIDGET (columns));
  add_bottom_row (content, model);
  nl_widget_describe (gtk_dialog_get_widget_for_response (dialog, GTK_RESPONSE_OK), "ok", NULL,
                      NULL);
  nl_widget_describe (gtk_dialog_get_widget_for_response (dialog, GTK_RESPONSE_CANCEL), "cancel",
                      NULL, NULL);
  nl_mnemonics_assign (GTK_WIDGET (dialog));
}

gboolean
nl_dialog_run (GimpProcedure *procedure, GimpProcedureConfig *config, GimpImage *image,
               GimpDrawable **drawables)
{
  gimp_ui_init (GETTEXT_PACKAGE);
  nl_widgets_init ();

  g_autoptr (NlModel) model = nl_model_new (config, image, drawables);
  GtkWidget *dialog = gimp_procedure_dialog_new (procedure, config, _ ("Fractal Noise"));

  fill (GTK_DIALOG (dialog), model);
  choose_size (GTK_WINDOW (dialog));
  follow_problem (model, GTK_DIALOG (dialog));
  g_signal_connect (model, "changed", G_CALLBACK (follow_problem), dialog);
  g_signal_connect (dialog, "response", G_CALLBACK (check_response), model);
  g_signal_connect_swapped (dialog, "notify::is-active", G_CALLBACK (nl_model_refresh), model);

  gboolean confirmed = gimp_procedure_dialog_run (GIMP_PROCEDURE_DIALOG (dialog));

  /* The window goes at once, even where a thread takes a moment to stop. */
  nl_model_close (model);
  gtk_widget_hide (dialog);
  gdk_display_flush (gtk_widget_get_display (dialog));
  gtk_widget_destroy (dialog);
  return confirmed;
}
