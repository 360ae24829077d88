package velour.ui.song;

import java.math.BigDecimal;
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
import velour.song.Song;
import velour.song.Timing;
import velour.song.Words;
import velour.ui.kit.LiveText;
import velour.ui.kit.Texts;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;

/** The text fields for a song's properties, which the toolbar and the dialog share. */
public final class SongFields {
    private final Session session;
    private final Consumer<String> complain;
    private final List<LiveText> bindings = new ArrayList<>();

    public SongFields(Session session, Consumer<String> complain) {
        this.session = session;
        this.complain = complain;
    }

    public void refresh() {
        bindings.forEach(LiveText::refresh);
    }

    public JTextField speed() {
        return bind(
                new JTextField(),
                "Speed",
                "Ticks a row. Several, such as 7 5, take turns: that is swing",
                song -> song.timing().speed().stream().map(String::valueOf).collect(Collectors.joining(" ")),
                (song, text) -> song.withTiming(song.timing()
                        .withSpeed(Stream.of(text.strip().split("[\\s,]+"))
                                .map(word -> Texts.parseWhole("speed", word, 1, Timing.MAX_SPEED))
                                .toList())));
    }

    public JTextField tempo() {
        return bind(
                new JTextField(),
                "BPM",
                "Beats a minute, at 24 ticks a beat: four rows at speed 6",
                song -> Texts.number(song.timing().tickRate() / Timing.TICKS_PER_BPM),
                (song, text) -> {
                    double bpm = Texts.parseNumber("BPM", text);
                    Words.checkRange(
                            "BPM",
                            bpm,
                            Timing.MIN_TICK_RATE / Timing.TICKS_PER_BPM,
                            Timing.MAX_TICK_RATE / Timing.TICKS_PER_BPM);
                    // In decimals, so that 133 gives 53.2 and not 53.2000000001.
                    return song.withTiming(song.timing()
                            .withTickRate(BigDecimal.valueOf(bpm)
                                    .multiply(BigDecimal.valueOf(Timing.TICKS_PER_BPM))
                                    .doubleValue()));
                });
    }

    JTextField tickRate() {
        return bind(
                new JTextField(),
                "Tick rate",
                "Ticks a second: the pace of macros and effects, and another way to give the BPM",
                song -> Texts.number(song.timing().tickRate()),
                (song, text) -> song.withTiming(song.timing().withTickRate(Texts.parseNumber("the tick rate", text))));
    }

    JTextField bitRate() {
        return bind(
                new JTextField(),
                "Bit rate",
                "Bits a second of the stream. More gives cleaner high notes and finer volume",
                song -> String.valueOf(song.timing().bitRate()),
                (song, text) -> song.withTiming(song.timing()
                        .withBitRate(Texts.parseWhole("the bit rate", text, Song.MIN_BIT_RATE, Song.MAX_BIT_RATE))));
    }

    JTextField seed() {
        return bind(
                new JTextField(),
                "Seed",
                "Seeds every random stream; another number gives other noise of the same kind",
                song -> String.valueOf(song.seed()),
                (song, text) -> song.withSeed(Texts.parseLong("the seed", text)));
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
        LiveText.Sink sink =
                (text, gesture) -> editor.edit(name, gesture, song -> set.apply(song, text), editor.caret());
        bindings.add(new LiveText(field, () -> get.apply(editor.song()), sink, complain).allOrNothing());
        return Widgets.describe(field, name, help);
    }
}
