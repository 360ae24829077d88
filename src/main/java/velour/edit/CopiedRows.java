package velour.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import velour.song.Cell;
import velour.song.Pattern;
import velour.song.Row;
import velour.song.Song;
import velour.song.TextFormat;

/**
 * Copied rows. As text they are rows of a song file; only a copy made here also knows which fields were selected.
 *
 * @param rows the cells, from channel 0
 * @param area the part of them that pastes
 * @param text what goes on the clipboard
 */
public record CopiedRows(List<Row> rows, Block area, String text) {
    static CopiedRows of(Song song, int position, Block block) {
        Pattern pattern = song.patternAt(position);
        int first = block.firstChannel();
        int[] effectColumns = IntStream.rangeClosed(first, block.lastChannel())
                .map(channel -> CellFields.shown(song, position, channel) - CellFields.FIRST_EFFECT)
                .toArray();
        List<Row> rows = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (Row source : pattern.rows().subList(block.top(), block.bottom() + 1)) {
            Row row = new Row(IntStream.rangeClosed(first, block.lastChannel())
                    .mapToObj(channel -> block.merge(channel, source.cell(channel), Cell.EMPTY))
                    .toList());
            rows.add(row);
            text.append(row.format(effectColumns)).append('\n');
        }
        int shift = first * CellFields.PER_CELL;
        return new CopiedRows(
                rows, new Block(0, rows.size() - 1, block.left() - shift, block.right() - shift), text.toString());
    }

    /** Reads rows, with or without the quotes and commas that a song file puts around them. */
    static CopiedRows parse(String text) {
        List<String> lines = text.replace("\uFEFF", "")
                .stripTrailing()
                .lines()
                .limit(Pattern.MAX_ROWS + 1)
                .toList();
        TextFormat.checkRange("the number of lines on the clipboard", lines.size(), 1, Pattern.MAX_ROWS);
        List<Row> rows = new ArrayList<>();
        long channels = 1;
        for (String line : lines) {
            String bare = line.replace('"', ' ').replace(',', ' ').strip();
            try {
                rows.add(Row.parse(bare));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                        "line " + (rows.size() + 1) + " of the clipboard, " + e.getMessage(), e);
            }
            channels = Math.max(channels, bare.chars().filter(c -> c == '|').count() + (bare.endsWith("|") ? 0 : 1));
        }
        int right = (int) Math.min(channels, Song.MAX_CHANNELS) * CellFields.PER_CELL - 1;
        return new CopiedRows(rows, new Block(0, rows.size() - 1, 0, right), text);
    }

    /** Returns where it lands with its first cell at the caret. The block may pass the end of the pattern. */
    Block target(Song song, Caret at) {
        int shift = at.channel() * CellFields.PER_CELL;
        int right = Math.min(area.right() + shift, song.channels().size() * CellFields.PER_CELL - 1);
        return new Block(at.row(), at.row() + area.bottom(), area.left() + shift, right);
    }

    /** Fills a block with the rows, as often as they fit; when mixing, empty fields leave what is there. */
    Pattern paste(Pattern pattern, Block target, boolean mix) {
        return target.fill(pattern, (row, channel) -> {
            Cell cell = rows.get((row - target.top()) % rows.size()).cell(channel - target.firstChannel());
            for (int field = 0; mix && field < CellFields.PER_CELL; field++) {
                if (CellFields.isEmpty(cell, field)) {
                    cell = CellFields.copy(pattern.cell(row, channel), cell, field);
                }
            }
            return cell;
        });
    }
}
