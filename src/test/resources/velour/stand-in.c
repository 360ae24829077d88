/*
 * Stands in for java.exe, mvn.exe and powershell.exe in WindowsLauncherCheck. Each run adds a line to the file that
 * LOG names: the program and its arguments, between tabs, in UTF-16. It writes the files that the real program would.
 * If FAIL_ON is set and an argument starts with it, it exits with 3 instead.
 */
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>

static const wchar_t *after(const wchar_t *text, const wchar_t *start) {
    return start && wcsncmp(text, start, wcslen(start)) == 0 ? text + wcslen(start) : NULL;
}

static void create(const wchar_t *name) {
    FILE *file = name ? _wfopen(name, L"wb") : NULL;
    if (file) {
        fputs("made", file);
        fclose(file);
    }
}

int wmain(int count, wchar_t **args) {
    FILE *log = _wfopen(_wgetenv(L"LOG"), L"ab");
    int fails = 0;
    for (int i = 0; i < count; i++) {
        fwrite(args[i], sizeof(wchar_t), wcslen(args[i]), log);
        fwrite(i + 1 < count ? L"\t" : L"\n", sizeof(wchar_t), 1, log);
        fails |= after(args[i], _wgetenv(L"FAIL_ON")) != NULL;
    }
    fclose(log);
    if (fails) {
        return 3;
    }
    for (int i = 1; i < count; i++) {
        create(after(args[i], L"-XX:DumpLoadedClassList="));
        create(after(args[1], L"-Xshare:dump") ? after(args[i], L"-XX:SharedArchiveFile=") : NULL);
        create(wcscmp(args[i - 1], L"-o") == 0 ? args[i] : NULL);
        create(wcscmp(args[i], L"package") == 0 ? L"target\\velour.jar" : NULL);
    }
    return 0;
}
