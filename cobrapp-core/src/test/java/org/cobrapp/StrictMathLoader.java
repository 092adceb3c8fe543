package org.cobrapp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;

/**
 * Loads core and EJML anew, with {@link StrictMath} in place of {@link Math}. The last digit of
 * Math's exp, log and pow differs between JDKs and processors, and a search magnifies that until it
 * visits other points. StrictMath gives the same bits everywhere.
 */
final class StrictMathLoader extends ClassLoader {
  StrictMathLoader() {
    super(StrictMathLoader.class.getClassLoader());
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!name.startsWith("org.cobrapp.") && !name.startsWith("org.ejml.")) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : findClass(name);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] code =
          new String(in.readAllBytes(), ISO_8859_1)
              .replace(constant("java/lang/Math"), constant("java/lang/StrictMath"))
              .getBytes(ISO_8859_1);
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  /** Returns a short name as a class file holds it: a tag, two bytes of length, and the text. */
  private static String constant(String name) {
    return "\1\0" + (char) name.length() + name;
  }
}
