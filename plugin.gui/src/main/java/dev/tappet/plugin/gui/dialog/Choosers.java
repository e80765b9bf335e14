package dev.tappet.plugin.gui.dialog;

import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Color;
import java.awt.Dimension;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JColorChooser;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileFilter;

/** Dialogs for files, folders and colours. */
public final class Choosers {
    private static final int MUST_EXIST = 1;
    private static final int MULTIPLE = 4;
    private static final int CONFIRM_OVERWRITE = 16;

    /** What a file dialog asks. With no masks, it asks for a folder. */
    public record Request(Path folder, String name, List<FileMask> masks, int options, boolean saves) {}

    private Choosers() {}

    /** Empty if the user cancels. */
    public static List<Path> files(ModalDialog.Setting setting, Request request) {
        return ModalDialog.<List<Path>>showUntimed(setting, prompt -> {
                    JFileChooser chooser = new Chooser(request, prompt);
                    prompt.dismissWith(null);
                    prompt.lay(chooser, null);
                })
                .orElse(List.of());
    }

    public static Optional<Integer> colour(ModalDialog.Setting setting, int rgb) {
        return ModalDialog.showUntimed(setting, prompt -> {
            JColorChooser chooser = new JColorChooser(new Color(rgb));
            prompt.dialog()
                    .getRootPane()
                    .setDefaultButton(prompt.addButton(
                            "OK", () -> prompt.finish(chooser.getColor().getRGB() & 0xFFFFFF)));
            prompt.addButton("Cancel", () -> prompt.finish(null));
            prompt.dismissWith(null);
            prompt.lay(chooser, null);
        });
    }

    private static final class Chooser extends JFileChooser {
        private final transient Request request;
        private final transient ModalDialog<List<Path>> prompt;

        Chooser(Request request, ModalDialog<List<Path>> prompt) {
            super(request.folder.toFile());
            this.request = request;
            this.prompt = prompt;
            setDialogType(request.saves ? SAVE_DIALOG : OPEN_DIALOG);
            setFileSelectionMode(request.masks.isEmpty() ? DIRECTORIES_ONLY : FILES_ONLY);
            setMultiSelectionEnabled(!request.saves && States.has(request.options, MULTIPLE));
            setAcceptAllFileFilterUsed(request.masks.isEmpty());
            request.masks.forEach(mask -> addChoosableFileFilter(new Filter(mask)));
            if (!request.name.isEmpty()) {
                setSelectedFile(new File(request.folder.toFile(), request.name));
            }
            setPreferredSize(new Dimension(620, 400));
        }

        @Override
        public void cancelSelection() {
            prompt.finish(null);
        }

        @Override
        public void approveSelection() {
            List<File> chosen = isMultiSelectionEnabled() ? List.of(getSelectedFiles()) : List.of(getSelectedFile());
            if (request.saves && getFileFilter() instanceof Filter filter) {
                chosen = List.of(new File(
                        chosen.get(0).getParentFile(),
                        filter.mask.completed(chosen.get(0).getName())));
            }
            if (!chosen.isEmpty() && chosen.stream().allMatch(this::accepts)) {
                prompt.finish(
                        chosen.stream().map(file -> file.toPath().normalize()).toList());
            }
        }

        private boolean accepts(File file) {
            String name = Ui.literal(file.getName());
            if (!file.exists()
                    && !request.saves
                    && (request.masks.isEmpty() || States.has(request.options, MUST_EXIST))) {
                JOptionPane.showMessageDialog(
                        this, name + " was not found.", prompt.dialog().getTitle(), JOptionPane.WARNING_MESSAGE);
                return false;
            }
            return !request.saves
                    || !file.exists()
                    || !States.has(request.options, CONFIRM_OVERWRITE)
                    || JOptionPane.showConfirmDialog(
                                    this,
                                    name + " already exists. Replace it?",
                                    prompt.dialog().getTitle(),
                                    JOptionPane.YES_NO_OPTION)
                            == JOptionPane.YES_OPTION;
        }
    }

    private static final class Filter extends FileFilter {
        private final FileMask mask;

        Filter(FileMask mask) {
            this.mask = mask;
        }

        @Override
        public boolean accept(File file) {
            return file.isDirectory() || mask.matches(file.getName());
        }

        @Override
        public String getDescription() {
            return Ui.literal(mask.description());
        }
    }
}
