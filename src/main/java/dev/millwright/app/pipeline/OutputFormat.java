package dev.millwright.app.pipeline;

/** The kinds of file that {@code --only} chooses among. */
public enum OutputFormat {
    STL("stl"),
    PDF("pdf"),
    STEP("step"),
    DXF("dxf"),
    THREE_MF("3mf"),
    GLB("glb"),
    HTML("html");

    private final String word;

    OutputFormat(String word) {
        this.word = word;
    }

    public String word() {
        return word;
    }
}
