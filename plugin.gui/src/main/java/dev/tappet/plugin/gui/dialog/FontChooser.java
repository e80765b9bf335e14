package dev.tappet.plugin.gui.dialog;

import dev.tappet.plugin.gui.look.Fonts;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.GridLayout;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JColorChooser;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSpinner;
import javax.swing.ListSelectionModel;
import javax.swing.SpinnerNumberModel;
import javax.swing.SwingConstants;

/** The dialog for a font, its effects and its colour. */
public final class FontChooser {
    private static final int LARGEST = 999;
    private static final int GAP = 8;

    /** The colour is {@code 0xRRGGBB}. */
    public record Choice(
            String name, int points, boolean bold, boolean italic, boolean underlined, boolean struck, int rgb) {
        /** As {@code GUISetFont} takes them. */
        public int attributes() {
            return (italic ? 2 : 0) | (underlined ? 4 : 0) | (struck ? 8 : 0);
        }
    }

    private final JList<String> names;
    private final SpinnerNumberModel points;
    private final JCheckBox bold;
    private final JCheckBox italic;
    private final JCheckBox underlined;
    private final JCheckBox struck;
    private final JLabel sample = new JLabel("AaBbYyZz", SwingConstants.CENTER);

    private FontChooser(Choice first) {
        // A script's font stays on offer even if it is not installed, since another then stands in for it.
        TreeSet<String> families = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        families.add(first.name);
        families.addAll(
                List.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames()));
        families.removeIf(name -> name.isEmpty() || name.startsWith("<"));
        names = new JList<>(families.toArray(String[]::new));
        names.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        names.setSelectedIndex(Math.min(families.headSet(first.name).size(), families.size() - 1));
        points = new SpinnerNumberModel(Math.max(1, Math.min(LARGEST, first.points)), 1, LARGEST, 1);
        bold = box("Bold", first.bold);
        italic = box("Italic", first.italic);
        underlined = box("Underline", first.underlined);
        struck = box("Strikeout", first.struck);
        sample.setForeground(new Color(first.rgb));
    }

    /** Empty if the user cancels. */
    public static Optional<Choice> show(ModalDialog.Setting setting, Choice first) {
        return ModalDialog.showUntimed(setting, prompt -> new FontChooser(first).lay(prompt));
    }

    private void lay(ModalDialog<Choice> prompt) {
        JButton colour = new JButton("Colour...");
        colour.addActionListener(
                event -> Optional.ofNullable(JColorChooser.showDialog(sample, "Colour", sample.getForeground()))
                        .ifPresent(sample::setForeground));
        JPanel effects = new JPanel(new GridLayout(0, 1, 0, GAP));
        List.of(new JLabel("Size:"), new JSpinner(points), bold, italic, underlined, struck, colour)
                .forEach(effects::add);
        List.of(bold, italic, underlined, struck).forEach(box -> box.addItemListener(event -> showSample()));
        points.addChangeListener(event -> showSample());
        names.addListSelectionListener(event -> showSample());
        sample.setPreferredSize(new Dimension(400, 80));
        sample.setBorder(BorderFactory.createEtchedBorder());
        showSample();

        JPanel content = new JPanel(new BorderLayout(GAP, GAP));
        content.setBorder(BorderFactory.createEmptyBorder(GAP, GAP, GAP, GAP));
        content.add(new JScrollPane(names), BorderLayout.CENTER);
        content.add(effects, BorderLayout.EAST);
        content.add(sample, BorderLayout.SOUTH);
        prompt.dialog().getRootPane().setDefaultButton(prompt.addButton("OK", () -> prompt.finish(choice())));
        prompt.addButton("Cancel", () -> prompt.finish(null));
        prompt.dismissWith(null);
        prompt.lay(content, names);
        names.ensureIndexIsVisible(names.getSelectedIndex());
    }

    private Choice choice() {
        return new Choice(
                names.getModel().getElementAt(Math.max(0, names.getSelectedIndex())),
                points.getNumber().intValue(),
                bold.isSelected(),
                italic.isSelected(),
                underlined.isSelected(),
                struck.isSelected(),
                sample.getForeground().getRGB() & 0xFFFFFF);
    }

    private void showSample() {
        Choice now = choice();
        sample.setFont(Fonts.of(now.points, now.bold ? 700 : 400, now.attributes(), now.name));
    }

    private static JCheckBox box(String label, boolean checked) {
        JCheckBox box = new JCheckBox(label, checked);
        box.setMnemonic(label.charAt(0));
        return box;
    }
}
