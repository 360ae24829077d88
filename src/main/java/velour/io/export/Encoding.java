package velour.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import velour.io.Progress;

/** One file of an export, measured and checked but not yet written. */
record Encoding(double seconds, long bytes, List<String> warnings, Writer writer) {
    interface Writer {
        void write(OutputStream out, Progress progress) throws IOException;
    }
}
