package velour.ui.song;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.text.JTextComponent;
import velour.edit.Editor;
import velour.song.Credits;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.Timing;
import velour.ui.kit.TextBinding;
import velour.ui.kit.UiText;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;

/** The text fields for a song's properties, which the toolbar and the dialog share. */
public final class SongFields {
    private final Session session;
    private final Consumer<String> complain;
    private final List<TextBinding> bindings = new ArrayList<>();

    public SongFields(Session session, Consumer<String> complain) {
        this.session = session;
        this.complain = complain;
    }

    public void refresh() {
        bindings.forEach(TextBinding::refresh);
    }

    public JTextField speed() {
        return bind(
                new JTextField(),
                "Speed",
                "Ticks a row. Several, such as 7 5, take turns: that is swing",
                song -> song.timing().speed().stream().map(String::valueOf).collect(Collectors.joining(" ")),
                (song, text) -> song.withTiming(song.timing()
                        .withSpeed(Stream.of(text.strip().split("[\\s,]+"))
                                .map(word -> UiText.parseWhole("speed", word, 1, Timing.MAX_SPEED))
                                .toList())));
    }

    public JTextField tempo() {
        return bind(
                new JTextField(),
                "BPM",
                "Beats a minute, at the song's speed and rows a beat. Typing it sets the tick rate",
                song -> UiText.number(Math.round(100 * song.timing().bpm()) / 100.0),
                (song, text) -> song.withTiming(song.timing().withBpm(UiText.parseNumber("BPM", text))));
    }

    /** A bar of whole beats keeps their number. */
    JTextField rowsPerBeat() {
        return bind(
                new JTextField(),
                "Rows a beat",
                "How many rows make a beat. It does not change the sound",
                song -> String.valueOf(song.timing().rowsPerBeat()),
                (song, text) -> {
                    Timing old = song.timing();
                    int beat = UiText.parseWhole("the number of rows a beat", text, 1, Timing.MAX_ROWS_PER_BEAT);
                    int bar = old.rowsPerBar() / old.rowsPerBeat() * beat;
                    boolean keepsBeats = old.rowsPerBar() % old.rowsPerBeat() == 0 && bar <= Pattern.MAX_ROWS;
                    return song.withTiming(
                            old.withRowsPerBeat(beat).withRowsPerBar(keepsBeats ? bar : old.rowsPerBar()));
                });
    }

    JTextField rowsPerBar() {
        return bind(
                new JTextField(),
                "Rows a bar",
                "How many rows make a bar. It does not change the sound",
                song -> String.valueOf(song.timing().rowsPerBar()),
                (song, text) -> song.withTiming(song.timing()
                        .withRowsPerBar(UiText.parseWhole("the number of rows a bar", text, 1, Pattern.MAX_ROWS))));
    }

    JTextField tickRate() {
        return bind(
                new JTextField(),
                "Tick rate",
                "Ticks a second: the pace of macros and effects, and another way to give the BPM",
                song -> UiText.number(song.timing().tickRate()),
                (song, text) -> song.withTiming(song.timing().withTickRate(UiText.parseNumber("the tick rate", text))));
    }

    JTextField bitRate() {
        return bind(
                new JTextField(),
                "Bit rate",
                "Bits a second of the stream. More gives cleaner high notes and finer volume",
                song -> String.valueOf(song.timing().bitRate()),
                (song, text) -> song.withTiming(song.timing()
                        .withBitRate(UiText.parseWhole("the bit rate", text, Song.MIN_BIT_RATE, Song.MAX_BIT_RATE))));
    }

    JTextField seed() {
        return bind(
                new JTextField(),
                "Seed",
                "Seeds every random stream; another number gives other noise of the same kind",
                song -> String.valueOf(song.seed()),
                (song, text) -> song.withSeed(UiText.parseLong("the seed", text)));
    }

    JTextField title() {
        return bind(
                new JTextField(),
                "Title",
                "The song's name",
                song -> song.credits().title(),
                (song, text) -> song.withCredits(new Credits(
                        text, song.credits().author(), song.credits().comment())));
    }

    JTextField author() {
        return bind(
                new JTextField(),
                "Author",
                "Who wrote it",
                song -> song.credits().author(),
                (song, text) -> song.withCredits(
                        new Credits(song.credits().title(), text, song.credits().comment())));
    }

    JTextArea comment() {
        return bind(
                new JTextArea(),
                "Comment",
                "Anything else about it",
                song -> song.credits().comment(),
                (song, text) -> song.withCredits(
                        new Credits(song.credits().title(), song.credits().author(), text)));
    }

    private <F extends JTextComponent> F bind(
            F field, String name, String help, Function<Song, String> get, BiFunction<Song, String, Song> set) {
        Editor editor = session.editor;
        TextBinding.TextSink sink =
                (text, gesture) -> editor.edit(name, gesture, song -> set.apply(song, text), editor.caret());
        bindings.add(new TextBinding(field, () -> get.apply(editor.song()), sink, complain).allOrNothing());
        return Widgets.describe(field, name, help);
    }
}
