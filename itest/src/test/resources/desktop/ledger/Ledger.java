import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.Locale;
import java.util.Objects;
import javax.swing.Box;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JPanel;
import javax.swing.JPasswordField;
import javax.swing.JRadioButton;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.SpinnerNumberModel;
import javax.swing.SwingUtilities;
import javax.swing.tree.DefaultMutableTreeNode;

/** The ledger in Swing. Book prints what the program has been given. */
public final class Ledger {
    private final JTextField customer = new JTextField(20);
    private final JPasswordField pin = new JPasswordField();
    private final JSpinner amount = new JSpinner(new SpinnerNumberModel(0, 0, 1e6, 0.01));
    private final JComboBox<String> currency = new JComboBox<>(new String[] {"EUR", "USD", "GBP"});
    private final JCheckBox paid = new JCheckBox("Paid");
    private final JRadioButton post = new JRadioButton("Post", true);
    private final JRadioButton mail = new JRadioButton("Mail");
    private final JSlider share = new JSlider(0, 10, 0);
    private final JList<String> region = new JList<>(new String[] {"North", "South"});
    private final JTable table = new JTable(new String[][] {{"Bolt", "4"}, {"Nut", "9"}}, new String[] {"", ""});
    private final JTree tree = new JTree(branch("", branch("Costs", branch("Rent")), branch("Sales")));
    private final JTabbedPane pages = new JTabbedPane();
    private int marks;

    public static void main(String[] arguments) {
        SwingUtilities.invokeLater(() -> new Ledger().show());
    }

    private void show() {
        ButtonGroup group = new ButtonGroup();
        group.add(post);
        group.add(mail);
        tree.setRootVisible(false);
        tree.setPreferredSize(new Dimension(100, 70));
        pages.add("Notes", new JLabel("No Notes"));
        pages.add("History", new JLabel("No History"));
        JButton book = new JButton("Book");
        book.addActionListener(event -> report());
        Box form = Box.createVerticalBox();
        String[] names = {"Customer", "PIN", "Amount", "Currency"};
        JComponent[] fields = {customer, pin, amount, currency, paid, post, mail, share, region, table, tree, pages, book};
        for (int i = 0; i < fields.length; i++) {
            JPanel row = new JPanel(new BorderLayout(4, 0));
            if (i < names.length) {
                JLabel label = new JLabel(names[i]);
                label.setLabelFor(fields[i]);
                row.add(label, BorderLayout.WEST);
            }
            row.add(fields[i]);
            form.add(row);
        }
        JFrame window = new JFrame("Ledger");
        window.setJMenuBar(new JMenuBar());
        window.getJMenuBar().add(new JMenu("Invoice")).add("Mark").addActionListener(event -> marks++);
        window.setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE);
        window.add(form);
        window.pack();
        window.setVisible(true);
    }

    private void report() {
        System.out.printf(
                Locale.ROOT,
                "customer=%s pin=%s amount=%.2f currency=%s paid=%d mail=%d share=%d region=%s row=%s branch=%s tab=%d marks=%d%n",
                customer.getText(),
                new String(pin.getPassword()),
                amount.getValue(),
                currency.getSelectedItem(),
                paid.isSelected() ? 1 : 0,
                mail.isSelected() ? 1 : 0,
                share.getValue(),
                Objects.toString(region.getSelectedValue(), ""),
                table.getSelectedRow() < 0 ? "" : table.getValueAt(table.getSelectedRow(), 0),
                Objects.toString(tree.getLastSelectedPathComponent(), ""),
                pages.getSelectedIndex(),
                marks);
    }

    private static DefaultMutableTreeNode branch(String name, DefaultMutableTreeNode... children) {
        DefaultMutableTreeNode node = new DefaultMutableTreeNode(name);
        for (DefaultMutableTreeNode child : children) {
            node.add(child);
        }
        return node;
    }
}
