package dev.tappet.plugin.spy;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.WindowConstants;
import javax.swing.text.JTextComponent;

/** The spy's window. It is made and used on Swing's thread, but for {@link #isOpen} and {@link #isFrozen}. */
final class SpyWindow {
    static final String TITLE = "Tappet Spy";

    private static final int COLUMNS = 34;
    private static final int MARGIN = 14;
    private static final Color BACKGROUND = new Color(0xF6F7F9);
    private static final Color MUTED = new Color(0x59636E);
    private static final Color ACCENT = new Color(0x0B5CAD);
    private static final Color BORDER = new Color(0xD5DAE0);
    private static final Font PLAIN = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

    private final JFrame frame = new JFrame(TITLE);
    private final Map<Field, JTextComponent> values = new EnumMap<>(Field.class);
    private final JPanel swatch = new JPanel();
    private final JCheckBox freeze;
    private volatile boolean open = true;
    private volatile boolean frozen;

    SpyWindow(String freezeLabel, Consumer<String> copy) {
        freeze = styled(new JCheckBox(freezeLabel));
        freeze.setOpaque(false);
        freeze.addItemListener(event -> frozen = freeze.isSelected());
        JPanel content = new JPanel(new GridBagLayout());
        content.setBackground(BACKGROUND);
        content.setBorder(BorderFactory.createEmptyBorder(2, MARGIN, MARGIN, MARGIN));
        String section = "";
        for (Field field : Field.values()) {
            if (!field.section().equals(section)) {
                section = field.section();
                JLabel heading = styled(new JLabel(section));
                heading.setFont(PLAIN.deriveFont(Font.BOLD));
                heading.setForeground(ACCENT);
                content.add(heading, cell(GridBagConstraints.REMAINDER, 0, 10));
            }
            addRow(content, field);
        }
        content.add(footer(copy), cell(GridBagConstraints.REMAINDER, 1, 10));
        frame.setContentPane(content);
        frame.setAlwaysOnTop(true);
        frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                open = false;
            }
        });
        frame.pack();
        frame.setMinimumSize(frame.getSize());
        Rectangle screen = frame.getGraphicsConfiguration().getBounds();
        frame.setLocation(screen.x + screen.width - frame.getWidth() - 2 * MARGIN, screen.y + 3 * MARGIN);
        frame.setVisible(true);
    }

    boolean isOpen() {
        return open;
    }

    boolean isFrozen() {
        return frozen;
    }

    void toggleFreeze() {
        freeze.setSelected(!freeze.isSelected());
    }

    void show(Map<Field, String> fields) {
        values.forEach((field, value) -> {
            String text = fields.getOrDefault(field, "");
            if (!value.getText().equals(text)) {
                value.setText(text);
                value.setCaretPosition(0);
            }
        });
        String colour = fields.getOrDefault(Field.COLOUR, "");
        swatch.setBackground(colour.startsWith("0x") ? Color.decode(colour) : BACKGROUND);
    }

    void close() {
        frame.dispose();
    }

    private void addRow(JPanel content, Field field) {
        JTextComponent value = styled(field == Field.SELECTOR ? wrappingArea() : new JTextField(COLUMNS));
        value.setFont(new Font(Font.MONOSPACED, Font.PLAIN, PLAIN.getSize()));
        value.setEditable(false);
        value.setBackground(Color.WHITE);
        value.setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createLineBorder(BORDER), BorderFactory.createEmptyBorder(3, 6, 3, 6)));
        value.getAccessibleContext().setAccessibleName(field.label());
        values.put(field, value);
        if (field == Field.SELECTOR) {
            GridBagConstraints tall = cell(GridBagConstraints.REMAINDER, 1, 3);
            tall.weighty = 1;
            content.add(value, tall);
            return;
        }
        JLabel label = styled(new JLabel(field.label()));
        label.setForeground(MUTED);
        label.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, MARGIN));
        content.add(label, cell(1, 0, 3));
        JPanel row = new JPanel(new BorderLayout(4, 0));
        row.setOpaque(false);
        row.add(value);
        if (field == Field.COLOUR) {
            swatch.setPreferredSize(new Dimension(3 * MARGIN, 0));
            swatch.setBorder(BorderFactory.createLineBorder(BORDER));
            row.add(swatch, BorderLayout.EAST);
        }
        content.add(row, cell(GridBagConstraints.REMAINDER, 1, 3));
    }

    private JPanel footer(Consumer<String> copy) {
        JButton button = styled(new JButton("Copy selector"));
        button.setBackground(ACCENT);
        button.setForeground(Color.WHITE);
        button.setBorder(BorderFactory.createEmptyBorder(6, MARGIN, 6, MARGIN));
        button.addActionListener(event ->
                copy.accept(Objects.requireNonNull(values.get(Field.SELECTOR)).getText()));
        JPanel footer = new JPanel(new BorderLayout());
        footer.setOpaque(false);
        footer.add(freeze, BorderLayout.WEST);
        footer.add(button, BorderLayout.EAST);
        return footer;
    }

    private static JTextArea wrappingArea() {
        JTextArea area = new JTextArea(3, COLUMNS);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        return area;
    }

    /** Without a desktop's settings, Swing would draw text with jagged edges. */
    private static <T extends JComponent> T styled(T component) {
        component.setFont(PLAIN);
        component.putClientProperty(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        return component;
    }

    private static GridBagConstraints cell(int width, double weight, int above) {
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridwidth = width;
        cell.weightx = weight;
        cell.fill = GridBagConstraints.BOTH;
        cell.insets = new Insets(above, 0, 0, 0);
        return cell;
    }
}
