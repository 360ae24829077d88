package velour.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import velour.audio.DeviceStatus;
import velour.audio.LivePlayer;
import velour.audio.PlayPosition;
import velour.audio.PositionLoop;
import velour.audio.SoundLine;
import velour.edit.Caret;
import velour.edit.Editor;
import velour.edit.PositionRange;
import velour.edit.Settings;
import velour.engine.Place;
import velour.song.Instrument;
import velour.song.Song;

/** Play and stop; it keeps the player on the song being edited, and the caret on what is heard. */
public final class Transport {
    public final LivePlayer player;
    public final Mutes mutes;

    private final Editor editor;
    private final Settings settings;
    private final SoundDevices devices;
    private final Runnable changed;
    private Song song;
    private Optional<Place> playing = Optional.empty();
    private LivePlayer.PlayRange range = LivePlayer.PlayRange.SONG;
    private DeviceStatus device;
    private boolean following = true;
    private boolean looping = true;
    private List<Integer> channelIds;
    private @Nullable PositionLoop loop;
    private Object run = new Object();

    Transport(Editor editor, Settings settings, SoundDevices devices, Runnable changed) {
        this.editor = editor;
        this.settings = settings;
        this.devices = devices;
        this.changed = changed;
        this.song = editor.song();
        this.player = new LivePlayer(song, opener(settings, devices));
        this.device = player.checkDevice();
        this.channelIds = editor.channels().ids();
        this.mutes = new Mutes(editor.channels(), this::followMutes);
        editor.listen(this::followEdits);
        followSettings();
    }

    private void followMutes() {
        player.setChannelMask(mutes.heardMask());
        changed.run();
    }

    private static SoundLine.Opener opener(Settings settings, SoundDevices devices) {
        String name = settings.get(Prefs.SOUND_DEVICE);
        int buffer = settings.get(Prefs.BUFFER);
        return () -> devices.open(name, buffer);
    }

    @SuppressWarnings("ReferenceEquality") // an edit always makes a new song
    private void followEdits() {
        boolean channelsMoved = !editor.channels().ids().equals(channelIds);
        if (editor.song() == song && !channelsMoved) {
            return;
        }
        boolean renumbered =
                channelsMoved || areRenumbered(song.instruments(), editor.song().instruments());
        song = editor.song();
        channelIds = editor.channels().ids();
        player.setSong(song);
        player.setChannelMask(mutes.heardMask());
        if (renumbered) {
            // The notes that are sounding belong to the old numbers, so the row starts again from the new song.
            player.playPosition().ifPresent(playPosition -> start(playPosition.place()));
        }
    }

    /** Any other edit adds instruments at the end, or changes just one. */
    private static boolean areRenumbered(List<Instrument> before, List<Instrument> after) {
        return after.size() < before.size()
                || IntStream.range(0, before.size())
                                .filter(i -> !before.get(i).equals(after.get(i)))
                                .count()
                        > 1;
    }

    void followSettings() {
        player.setMetronome(settings.get(Prefs.METRONOME));
        player.setVolume(settings.get(Prefs.VOLUME) / 100.0);
    }

    /** Opens the device that the settings name. */
    public void reopenDevice() {
        player.reopen(opener(settings, devices));
    }

    public DeviceStatus device() {
        return device;
    }

    /** Returns the row that is being heard, while the song plays. */
    public Optional<Place> playing() {
        return playing;
    }

    /** Plays from a row of the caret's position. */
    public void play(int row, LivePlayer.PlayRange what) {
        begin(what, null, () -> start(new Place(editor.caret().position(), row)));
    }

    /** Goes round the selected positions, or else the caret's pattern. */
    public void loopPositions() {
        PositionRange range = editor.positions();
        if (range.size() == 1) {
            play(0, LivePlayer.PlayRange.PATTERN);
        } else {
            begin(
                    LivePlayer.PlayRange.SONG,
                    new PositionLoop(range.first(), range.last()),
                    () -> start(new Place(range.first(), 0)));
        }
    }

    /** Plays from the caret's row, after a bar of clicks. */
    public void playAfterCountIn() {
        begin(
                LivePlayer.PlayRange.SONG,
                null,
                () -> player.playAfterCountIn(
                        new Place(editor.caret().position(), editor.caret().row())));
    }

    /** A device that had failed gets another try. */
    private void begin(LivePlayer.PlayRange what, @Nullable PositionLoop positions, Runnable start) {
        if (!device.works()) {
            reopenDevice();
        }
        range = what;
        loop = positions;
        run = new Object();
        if (following) {
            editor.moveTo(editor.caret()); // drops the selection, which would hold the caret
        }
        start.run();
        playing = Optional.empty();
        poll();
        changed.run();
    }

    private void start(Place from) {
        if (loop == null) {
            player.play(from, range);
        } else {
            player.loop(from, loop);
        }
    }

    /** Returns what tells this run of playback from others; all that is recorded in it undoes as one. */
    Object run() {
        return run;
    }

    public void stop() {
        player.stop();
        poll();
    }

    /** Moves the caret to an order position; playback that it follows goes there too. */
    public void goTo(int position) {
        editor.moveTo(editor.caret().atPosition(position));
        editor.selectPositions(PositionRange.of(editor.caret().position()));
        if (isFollowed() && playing.orElseThrow().position() != editor.caret().position()) {
            play(0, range);
        }
    }

    /** If playback is followed, and the caret has been taken from its row, plays on from the caret. */
    public void playOnFromCaret() {
        Caret caret = editor.caret();
        if (isFollowed() && !playing.orElseThrow().equals(new Place(caret.position(), caret.row()))) {
            play(caret.row(), range);
        }
    }

    /** Returns the row that plays after one, jumps and breaks aside. */
    Caret rowAfter(Caret at) {
        Caret next = at.down(song, 1);
        if (next.row() > 0) {
            return next;
        }
        if (loop != null && at.position() == loop.last()) {
            return next.atPosition(loop.first());
        }
        int following = next.position() == 0 ? Math.max(0, song.order().loop()) : next.position();
        return next.atPosition(range == LivePlayer.PlayRange.PATTERN ? at.position() : following);
    }

    /** Tells whether the caret is riding on playback. It waits for a selection or a half-typed effect, which moving would drop. */
    public boolean isFollowed() {
        return following
                && playing.isPresent()
                && editor.selection().isEmpty()
                && editor.typedDigits().isEmpty();
    }

    public boolean isFollowing() {
        return following;
    }

    public void setFollowing(boolean on) {
        following = on;
        changed.run();
    }

    public boolean isLooping() {
        return looping;
    }

    public void setLooping(boolean on) {
        looping = on;
        player.setLooping(on);
        changed.run();
    }

    void poll() {
        DeviceStatus status = player.checkDevice();
        Optional<Place> heard = player.playPosition().map(PlayPosition::place);
        if (heard.equals(playing) && status.equals(device)) {
            return;
        }
        device = status;
        playing = heard;
        if (isFollowed()) {
            editor.follow(heard.orElseThrow().position(), heard.orElseThrow().row());
        } else {
            changed.run();
        }
    }
}
