package velour.ui.song;

import java.awt.Window;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import velour.ui.kit.Dialogs;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;

/** The song's properties. Each change takes effect as it is typed, and can be undone. */
public final class SongDialog {
    private SongDialog() {}

    public static void open(Session session, Window owner) {
        JDialog dialog = Dialogs.create(owner, "Song properties", true);
        JLabel problem = Widgets.label(" ", ThemeColor.DANGER);
        SongFields fields = new SongFields(session, message -> problem.setText(message + " "));
        JPanel form = new JPanel(new MigLayout("insets 0, fill", "[][110!, fill][300, grow, fill]"));
        Widgets.addRow(form, fields.title(), "span, w 0");
        Widgets.addRow(form, fields.author(), "span, w 0");

        JTextArea comment = fields.comment();
        comment.setLineWrap(true);
        comment.setWrapStyleWord(true);
        Widgets.freeTab(comment);
        form.add(Widgets.label("Comment"), "newline, top, gaptop 3");
        form.add(new JScrollPane(comment), "span, h 40:96:, growy, pushy, gapbottom 10");

        addRow(form, fields.speed(), "ticks a row; 7 5 swings");
        addRow(form, fields.rowsPerBeat(), "for the stripes, the metronome and the BPM");
        addRow(form, fields.rowsPerBar(), "12 is a waltz at 4 rows a beat");
        addRow(form, fields.tempo(), "beats a minute");
        addRow(form, fields.tickRate(), "ticks a second");
        addRow(form, fields.bitRate(), "bits a second");
        addRow(form, fields.seed(), "for all the noise");
        form.add(problem, "newline, span, wmin 0");

        Runnable refresh = fields::refresh;
        session.listen(refresh);
        Dialogs.show(dialog, form, Dialogs.closeButton(dialog, "Close"));
        session.stopListening(refresh);
    }

    private static void addRow(JPanel form, JTextField field, String unit) {
        Widgets.addRow(form, field, "");
        form.add(Widgets.label(unit, ThemeColor.MUTED));
    }
}
