/* SPDX-License-Identifier: GPL-3.0-or-later */
#include "config.h"

#include "ui/controls/control.h"

#include <glib/gi18n-lib.h>

#include "ui/controls/gradient-picker.h"
#include "ui/controls/ramp-editor.h"
#include "ui/logic/relevance.h"

typedef struct {
  NlModel *model;
  const NlSetting *setting;
  GtkWidget *row;
  GtkWidget *input; /* NULL where the row follows the model by itself */
} Control;

static void
end_gesture_at_event (NlModel *model, GdkEvent *event)
{
  if (event->type == GDK_BUTTON_RELEASE || event->type == GDK_FOCUS_CHANGE)
    nl_model_end_gesture (model);
}

static gboolean
end_gesture_before_press (NlModel *model)
{
  nl_model_end_gesture (model);
  return GDK_EVENT_PROPAGATE;
}

void
nl_control_delimit_gestures (GtkWidget *widget, NlModel *model)
{
  g_signal_connect_swapped (widget, "button-press-event", G_CALLBACK (end_gesture_before_press),
                            model);
  g_signal_connect_swapped (widget, "event-after", G_CALLBACK (end_gesture_at_event), model);
}

static void
on_spin (GtkSpinButton *spin, Control *control)
{
  nl_model_set_number (control->model, control->setting, gtk_spin_button_get_value (spin), control);
}

static void
on_choice (GtkComboBox *combo, Control *control)
{
  nl_model_set_number (control->model, control->setting, gtk_combo_box_get_active (combo), NULL);
}

static void
on_toggle (GtkToggleButton *toggle, Control *control)
{
  nl_model_set_number (control->model, control->setting, gtk_toggle_button_get_active (toggle),
                       NULL);
}

static void
on_new_seed (Control *control)
{
  nl_model_set_number (control->model, control->setting, g_random_int (), NULL);
}

static void
follow_model (Control *control)
{
  const NlSettings *settings = nl_model_get_settings (control->model);
  NlRelevance relevance =
      nl_relevance_of (control->setting, settings, nl_model_get_mode (control->model));

  gtk_widget_set_visible (control->row, relevance != NL_RELEVANCE_HIDDEN);
  gtk_widget_set_sensitive (control->row, relevance == NL_RELEVANCE_ACTIVE);
  if (!control->input)
    return;

  gdouble value = nl_settings_get_number (settings, control->setting);

  if (GTK_IS_SPIN_BUTTON (control->input))
    gtk_adjustment_set_value (gtk_spin_button_get_adjustment (GTK_SPIN_BUTTON (control->input)),
                              value);
  else
    g_object_set (control->input, "active", (gint) value, NULL);
}

static GtkAdjustment *
make_adjustment (Control *control)
{
  const NlSetting *setting = control->setting;
  gdouble step = setting->slider.step > 0 ? setting->slider.step : 1;

  return gtk_adjustment_new (setting->minimum, setting->minimum, setting->maximum, step,
                             setting->unit == NL_UNIT_DEGREES ? 15 : step * 10, 0);
}

static gchar *
label_with_unit (const NlSetting *setting)
{
  switch (setting->unit) {
  case NL_UNIT_PIXELS:
    /* Translators: a slider's label, with its unit, pixels. */
    return g_strdup_printf (_ ("%s (px)"), _ (setting->label));
  case NL_UNIT_MILLISECONDS:
    /* Translators: a slider's label, with its unit, milliseconds. */
    return g_strdup_printf (_ ("%s (ms)"), _ (setting->label));
  case NL_UNIT_DEGREES:
    return g_strdup_printf ("%s (°)", _ (setting->label));
  default:
    return g_strdup (_ (setting->label));
  }
}

static GtkWidget *
make_slider (Control *control)
{
  const NlSetting *setting = control->setting;
  g_autofree gchar *label = label_with_unit (setting);
  GtkWidget *slider = nl_slider_new (make_adjustment (control), label, setting->slider.digits);

  gimp_spin_scale_set_scale_limits (GIMP_SPIN_SCALE (slider), setting->slider.minimum,
                                    setting->slider.maximum);
  gimp_spin_scale_set_gamma (GIMP_SPIN_SCALE (slider), setting->slider.gamma);
  return slider;
}

/* `dimensions` is a number to scripts, but its 0 needs a word. */
static GtkWidget *
make_combo (const NlSetting *setting)
{
  GtkWidget *combo = g_object_new (GIMP_TYPE_INT_COMBO_BOX, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  gint count = setting->choices ? nl_setting_count_choices (setting) : setting->maximum + 1;

  for (gint i = 0; i < count; i++) {
    g_autofree gchar *number = i > 0 ? g_strdup_printf ("%d", i) : g_strdup (_ ("Automatic"));

    gimp_int_combo_box_append (GIMP_INT_COMBO_BOX (combo), GIMP_INT_STORE_VALUE, i,
                               GIMP_INT_STORE_LABEL,
                               setting->choices ? _ (setting->choices[i].label) : number, -1);
  }
  return combo;
}

static GtkWidget *
add_label (const NlSetting *setting, GtkWidget *input, GtkSizeGroup *labels)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, NL_SPACING);
  GtkWidget *label = gtk_label_new_with_mnemonic (_ (setting->label));

  gtk_label_set_xalign (GTK_LABEL (label), 0);
  gtk_label_set_mnemonic_widget (GTK_LABEL (label), input);
  gtk_widget_set_tooltip_text (label, _ (setting->tooltip));
  if (labels)
    gtk_size_group_add_widget (labels, label);
  else
    gtk_widget_set_size_request (input, 220, -1);
  gtk_box_pack_start (GTK_BOX (row), label, FALSE, FALSE, 0);
  gtk_box_pack_start (GTK_BOX (row), input, TRUE, TRUE, 0);
  return row;
}

static void
add_seed_button (Control *control)
{
  GtkWidget *button = gtk_button_new_with_mnemonic (_ ("New Seed"));

  nl_widget_describe (button, "new-seed", NULL, _ ("Draw a random seed"));
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_new_seed), control);
  gtk_container_add (GTK_CONTAINER (control->row), button);
}

/* Returns the widget that takes the focus. */
static GtkWidget *
build (Control *control, GtkSizeGroup *labels)
{
  const NlSetting *setting = control->setting;

  if (setting->type == NL_SETTING_GRADIENT) {
    GtkWidget *button = nl_gradient_button_new (control->model, setting);

    control->row = add_label (setting, button, labels);
    return button;
  }

  if (setting->type == NL_SETTING_BOOLEAN) {
    control->row = control->input = gtk_check_button_new_with_mnemonic (_ (setting->label));
  } else if (setting->type == NL_SETTING_SEED) {
    control->input = gimp_spin_button_new (make_adjustment (control), 1, 0);
    gtk_spin_button_set_numeric (GTK_SPIN_BUTTON (control->input), TRUE);
    control->row = add_label (setting, control->input, labels);
    add_seed_button (control);
  } else if (setting->choices || g_str_equal (setting->name, "dimensions")) {
    control->input = make_combo (setting);
    control->row = add_label (setting, control->input, labels);
  } else {
    control->row = control->input = make_slider (control);
  }
  return control->input;
}

static void
listen_to_input (Control *control)
{
  if (GTK_IS_SPIN_BUTTON (control->input)) {
    g_signal_connect (control->input, "value-changed", G_CALLBACK (on_spin), control);
    nl_control_delimit_gestures (control->input, control->model);
  } else if (GTK_IS_COMBO_BOX (control->input)) {
    g_signal_connect (control->input, "changed", G_CALLBACK (on_choice), control);
  } else if (control->input) {
    g_signal_connect (control->input, "toggled", G_CALLBACK (on_toggle), control);
  }
}

GtkWidget *
nl_control_new (NlModel *model, const NlSetting *setting, GtkSizeGroup *labels)
{
  Control *control = g_new0 (Control, 1);

  control->model = model;
  control->setting = setting;
  if (setting->type == NL_SETTING_RAMP)
    control->row = nl_ramp_editor_new (model, setting);
  else
    nl_widget_describe (build (control, labels), setting->name, _ (setting->label),
                        _ (setting->tooltip));

  nl_widget_make_optional (control->row);
  nl_widget_own (control->row, control, g_free);
  nl_model_follow (model, G_CALLBACK (follow_model), control);
  listen_to_input (control);
  return control->row;
}
