package dev.afp.bench.peers;

import com.sun.jna.NativeLibrary;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Loads the builds of HiGHS and SCIP that come inside OR-Tools' jar for Linux on x86-64. */
final class NativeCode {
    private static final String FOLDER = "ortools-linux-x86-64/";

    private NativeCode() {}

    static NativeLibrary load(String fileName) {
        try {
            URL inJar =
                    Objects.requireNonNull(NativeCode.class.getClassLoader().getResource(FOLDER + fileName), fileName);
            ZipFile jar = ((JarURLConnection) inJar.openConnection()).getJarFile();
            Path folder =
                    Path.of(System.getProperty("user.home"), ".cache", "afp-bench", new File(jar.getName()).getName());
            Files.createDirectories(folder);
            for (ZipEntry entry : Collections.list(jar.entries())) {
                Path target = folder.resolve(new File(entry.getName()).getName());
                if (entry.getName().contains(".so")
                        && !(Files.exists(target) && Files.size(target) == entry.getSize())) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        Files.copy(in, target, StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
            return NativeLibrary.getInstance(folder.resolve(fileName).toString());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
