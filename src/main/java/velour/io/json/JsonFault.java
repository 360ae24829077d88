package velour.io.json;

import velour.io.FileProblem;

/** A fault at a line of a JSON file, on its way to becoming a {@link FileProblem}. */
public final class JsonFault extends RuntimeException {
    private final int line;
    private final String problem;

    public JsonFault(int line, String problem) {
        super(problem);
        this.line = line;
        this.problem = problem;
    }

    /** Returns the same fault, with the part of the song that it is in. */
    public JsonFault within(String part) {
        return new JsonFault(line, part + (problem.matches("(?s)(row|channel) \\d.*") ? ", " : ": ") + problem);
    }

    public FileProblem in(Object file) {
        return new FileProblem(file, "line " + line + ": " + problem);
    }
}
