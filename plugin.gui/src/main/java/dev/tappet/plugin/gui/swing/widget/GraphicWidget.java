package dev.tappet.plugin.gui.swing.widget;

import dev.tappet.api.gui.Figure;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** A drawing, which may reach beyond the control. */
public final class GraphicWidget extends StaticWidget {
    private record Outline(
            Shape shape, @Nullable Color line, @Nullable Color fill, int pen) {}

    private final List<Outline> lower = new ArrayList<>();
    private final List<Outline> upper = new ArrayList<>();
    private final Rectangle reach = new Rectangle();
    private final JComponent view = new View();
    private @Nullable Color frame;
    private @Nullable Color background;

    public GraphicWidget(Widget.Spec spec) {
        super(spec);
        listen(view);
    }

    @Override
    public void draw(Figure figure, boolean onTop) {
        Shape shape = shapeOf(figure);
        (onTop ? upper : lower)
                .add(new Outline(shape, Ui.colour(figure.line()), Ui.colour(figure.fill()), figure.pen()));
        Rectangle covered = shape.getBounds();
        covered.grow(figure.pen(), figure.pen());
        reach.add(covered);
        view.setBounds(extent(rectangle()));
        view.repaint();
    }

    @Override
    public JComponent outer() {
        return view;
    }

    @Override
    protected Rectangle extent(Rectangle wanted) {
        return wanted.union(new Rectangle(wanted.x + reach.x, wanted.y + reach.y, reach.width, reach.height));
    }

    @Override
    public void setColour(int rgb) {
        frame = Ui.colour(rgb);
        view.repaint();
    }

    @Override
    public void setBackground(int rgb) {
        background = Ui.colour(rgb);
        view.repaint();
    }

    private static Shape shapeOf(Figure figure) {
        int[] n = figure.numbers().stream().mapToInt(Integer::intValue).toArray();
        return switch (figure.kind()) {
            case RECTANGLE -> new Rectangle(n[0], n[1], n[2] - 1, n[3] - 1);
            case ELLIPSE -> new Ellipse2D.Double(n[0], n[1], n[2] - 1, n[3] - 1);
            case PIE -> new Arc2D.Double(n[0] - n[2], n[1] - n[2], 2.0 * n[2], 2.0 * n[2], n[3], n[4], Arc2D.PIE);
            case CURVE -> {
                Path2D path = new Path2D.Double();
                path.moveTo(n[0], n[1]);
                for (int i = 2; i < n.length; i += 6) {
                    path.curveTo(n[i], n[i + 1], n[i + 2], n[i + 3], n[i + 4], n[i + 5]);
                }
                yield path;
            }
        };
    }

    private final class View extends JComponent {
        @Override
        public boolean contains(int x, int y) {
            return takesMouseAt(x, y);
        }

        @Override
        protected void paintComponent(Graphics graphics) {
            Graphics2D g = Ui.smooth(graphics);
            Rectangle place = rectangle();
            g.translate(place.x - getX(), place.y - getY());
            paint(g, new Outline(new Rectangle(place.width, place.height), null, background, 1));
            paint(g, new Outline(new Rectangle(place.width - 1, place.height - 1), frame, null, 1));
            lower.forEach(outline -> paint(g, outline));
            upper.forEach(outline -> paint(g, outline));
            g.dispose();
        }

        private void paint(Graphics2D g, Outline outline) {
            if (outline.fill != null) {
                g.setColor(outline.fill);
                g.fill(outline.shape);
            }
            if (outline.line != null) {
                g.setColor(outline.line);
                g.setStroke(new BasicStroke(outline.pen, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
                g.draw(outline.shape);
            }
        }
    }
}
