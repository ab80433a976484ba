/* SPDX-License-Identifier: GPL-3.0-or-later */
#include "config.h"

#include "ui/gallery/prompts.h"

#include <glib/gi18n-lib.h>

#include "core/preset/preset.h"
#include "ui/mnemonics.h"

#define LONGEST_NAME 80

static GtkWindow *
window_of (GtkWidget *widget)
{
  return GTK_WINDOW (gtk_widget_get_toplevel (widget));
}

static void
add_button (GtkWidget *dialog, const gchar *label, gint response)
{
  nl_widget_describe (gtk_dialog_add_button (GTK_DIALOG (dialog), label, response),
                      response == GTK_RESPONSE_ACCEPT ? "accept" : "dismiss", NULL, NULL);
}

/* Leaves the dialog to be read and destroyed. */
static gboolean
run (GtkWidget *dialog, const gchar *verb, gint default_response)
{
  add_button (dialog, verb ? _ ("Cancel") : _ ("Close"), GTK_RESPONSE_CANCEL);
  if (verb)
    add_button (dialog, verb, GTK_RESPONSE_ACCEPT);
  gtk_dialog_set_default_response (GTK_DIALOG (dialog), default_response);
  nl_mnemonics_assign (dialog);
  return gtk_dialog_run (GTK_DIALOG (dialog)) == GTK_RESPONSE_ACCEPT;
}

gboolean
nl_prompt_confirm (GtkWidget *parent, const gchar *question, const gchar *details,
                   const gchar *verb)
{
  GtkWidget *dialog = gtk_message_dialog_new (window_of (parent), GTK_DIALOG_MODAL,
                                              verb ? GTK_MESSAGE_QUESTION : GTK_MESSAGE_ERROR,
                                              GTK_BUTTONS_NONE, "%s", question);

  gtk_message_dialog_format_secondary_text (GTK_MESSAGE_DIALOG (dialog), "%s", details);
  nl_widget_describe (dialog, verb ? "question" : "message", NULL, NULL);

  gboolean agreed = run (dialog, verb, GTK_RESPONSE_CANCEL);

  gtk_widget_destroy (dialog);
  return agreed;
}

void
nl_prompt_tell (GtkWidget *parent, const gchar *title, const gchar *details)
{
  nl_prompt_confirm (parent, title, details, NULL);
}

static gchar *
read_name (GtkEntry *entry)
{
  return g_strstrip (g_strdup (gtk_entry_get_text (entry)));
}

static void
require_name (GtkEntry *entry, GtkDialog *dialog)
{
  g_autofree gchar *name = read_name (entry);

  gtk_dialog_set_response_sensitive (dialog, GTK_RESPONSE_ACCEPT, *name != '\0');
}

gchar *
nl_prompt_ask_name (GtkWidget *parent, const gchar *suggestion)
{
  GtkWidget *dialog = g_object_new (GTK_TYPE_DIALOG, "title", _ ("Save Preset"), "transient-for",
                                    window_of (parent), "resizable", FALSE, NULL);
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, NL_SPACING);
  GtkWidget *label = gtk_label_new_with_mnemonic (_ ("Name"));
  GtkWidget *entry = g_object_new (GTK_TYPE_ENTRY, "text", suggestion, "activates-default", TRUE,
                                   "width-chars", 28, "max-length", LONGEST_NAME, NULL);

  nl_widget_describe (dialog, "name-prompt", NULL, NULL);
  nl_widget_describe (entry, "preset-name", NULL, NULL);
  gtk_label_set_mnemonic_widget (GTK_LABEL (label), entry);
  g_signal_connect (entry, "changed", G_CALLBACK (require_name), dialog);
  gtk_container_set_border_width (GTK_CONTAINER (row), 2 * NL_SPACING);
  gtk_container_add (GTK_CONTAINER (row), label);
  gtk_container_add (GTK_CONTAINER (row), entry);
  gtk_container_add (GTK_CONTAINER (gtk_dialog_get_content_area (GTK_DIALOG (dialog))), row);
  gtk_widget_show_all (row);

  gchar *name =
      run (dialog, _ ("Save"), GTK_RESPONSE_ACCEPT) ? read_name (GTK_ENTRY (entry)) : NULL;

  gtk_widget_destroy (dialog);
  return name;
}

static void
add_filter (GtkFileChooser *chooser, const gchar *name, const gchar *pattern)
{
  GtkFileFilter *filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, name);
  gtk_file_filter_add_pattern (filter, pattern);
  gtk_file_chooser_add_filter (chooser, filter);
}

static GtkFileChooserNative *
make_chooser (GtkWidget *parent, const gchar *title, GtkFileChooserAction action)
{
  GtkFileChooserNative *native =
      gtk_file_chooser_native_new (title, window_of (parent), action, NULL, NULL);

  add_filter (GTK_FILE_CHOOSER (native), _ ("Noiseloom presets"), "*" NL_PRESET_SUFFIX);
  add_filter (GTK_FILE_CHOOSER (native), _ ("All files"), "*");
  return native;
}

gchar *
nl_prompt_ask_export_path (GtkWidget *parent, const gchar *name)
{
  g_autoptr (GtkFileChooserNative) native =
      make_chooser (parent, _ ("Export Preset"), GTK_FILE_CHOOSER_ACTION_SAVE);
  g_autofree gchar *file_name =
      g_strdelimit (g_strconcat (name, NL_PRESET_SUFFIX, NULL), "/\\:*?\"<>|", '-');

  gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (native), file_name);
  gtk_file_chooser_set_do_overwrite_confirmation (GTK_FILE_CHOOSER (native), TRUE);
  if (gtk_native_dialog_run (GTK_NATIVE_DIALOG (native)) != GTK_RESPONSE_ACCEPT)
    return NULL;
  return gtk_file_chooser_get_filename (GTK_FILE_CHOOSER (native));
}

GSList *
nl_prompt_ask_import_paths (GtkWidget *parent)
{
  g_autoptr (GtkFileChooserNative) native =
      make_chooser (parent, _ ("Import Presets"), GTK_FILE_CHOOSER_ACTION_OPEN);

  gtk_file_chooser_set_select_multiple (GTK_FILE_CHOOSER (native), TRUE);
  if (gtk_native_dialog_run (GTK_NATIVE_DIALOG (native)) != GTK_RESPONSE_ACCEPT)
    return NULL;
  return gtk_file_chooser_get_filenames (GTK_FILE_CHOOSER (native));
}
