package io.headway.engine.lp;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Loads the copy of HiGHS that the jar holds for this platform, once. */
final class HighsLibrary {
    private static @Nullable HighsApi loaded;

    private HighsLibrary() {}

    static synchronized HighsApi api() {
        if (loaded == null) {
            String file = Platform.isWindows() ? "highs.dll" : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
            loaded = load("/highs/" + Platform.RESOURCE_PREFIX + "/" + file);
        }
        return loaded;
    }

    static HighsApi load(String resource) {
        try {
            File file = Native.extractFromResourcePath(resource, HighsLibrary.class.getClassLoader());
            return Native.load(file.getAbsolutePath(), HighsApi.class);
        } catch (IOException | LinkageError e) {
            throw new LpException("HiGHS could not be loaded from " + resource + ": " + e.getMessage(), e);
        }
    }
}
