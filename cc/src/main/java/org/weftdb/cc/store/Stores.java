package org.weftdb.cc.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.weftdb.cc.Client;
import org.weftdb.cc.Settings;
import org.weftdb.cc.Store;
import org.weftdb.cc.durable.StoreExporter;
import org.weftdb.cc.durable.StoreFiles;
import org.weftdb.cc.spi.ProtocolProvider;
import org.weftdb.storage.file.Disk;
import org.weftdb.storage.file.FileFault;
import org.weftdb.storage.file.LocalDisk;

/** Opens stores. */
public final class Stores {
  /** How a store stands after any failure. */
  public enum Health {
    /** It knows what it holds. A shortage may refuse writes, which resume when it has passed. */
    SOUND,
    /** It refuses writes, and cannot vouch for its last commits. */
    IN_DOUBT,
    /** Only reading its files again can mend it. */
    MUST_REOPEN
  }

  private Stores() {}

  /** Returns how a store stands, having resumed its writes if that has become safe. */
  public static Health health(Store store) {
    StoreFiles files = ((LocalStore) store).files;
    if (((LocalStore) store).hasLostItsProtocol()) {
      return files == null ? Health.IN_DOUBT : Health.MUST_REOPEN;
    }
    if (files == null || !files.isInDoubt()) {
      return Health.SOUND;
    }
    return files.isDamaged() ? Health.MUST_REOPEN : Health.IN_DOUBT;
  }

  /** Writes a checkpoint on the calling thread, if the store has files. */
  public static void checkpoint(Store store) {
    StoreFiles files = ((LocalStore) store).files;
    if (files != null) {
      files.checkpoint();
    }
  }

  /** Whether a store's files have an earlier format. They keep it until {@link #upgrade}. */
  public static boolean isOutdated(Store store) {
    StoreFiles files = ((LocalStore) store).files;
    return files != null && files.isOutdated();
  }

  /** Gives a store's files the present format, once all its commits so far are on the disk. */
  public static void upgrade(Store store) {
    StoreFiles files = ((LocalStore) store).files;
    if (files != null) {
      files.upgrade();
    }
  }

  /** Returns the names of the protocols that can be found, the default first. */
  public static List<String> protocols() {
    return providers().stream().map(ProtocolProvider::name).distinct().toList();
  }

  /**
   * Returns an empty store in memory.
   *
   * @throws IllegalArgumentException if there is no such protocol, or it rejects the settings
   */
  public static Store open(Settings settings) {
    return open(settings, provider(settings.protocol()));
  }

  /** Returns an empty store in memory under a protocol that need not be registered. */
  public static Store open(Settings settings, ProtocolProvider provider) {
    return open(settings, provider, StoreLimits.forThisJvm());
  }

  /**
   * Returns the store in a directory, which is made if need be.
   *
   * @param sync whether a commit waits until it is on the disk
   * @throws FileFault if the directory cannot be used
   */
  public static Store open(Settings settings, Path directory, boolean sync) {
    return open(settings, new LocalDisk(), directory, sync);
  }

  /** Returns the store in a directory of any file system. */
  public static Store open(Settings settings, Disk disk, Path directory, boolean sync) {
    return open(settings, disk, directory, sync, StoreLimits.forThisJvm());
  }

  /**
   * Writes what one transaction sees in a store to a new or empty directory, as a store.
   *
   * @param client whose statement this is, for cancelling it; it has no open transaction
   * @throws FileFault if the directory cannot be used
   */
  public static void backUp(Client client, Path directory) {
    StoreLayers layers = ((LocalStore) client.store()).layers;
    StoreExporter.backUp(
        layers.keyspaces, client, new LocalDisk(), directory, layers.limits.frameBytes());
  }

  /** Returns a new store in memory with what one transaction sees in {@code source}. */
  public static Store copy(Store source, Settings settings) {
    LocalStore copy = open(settings, provider(settings.protocol()), StoreLimits.forThisJvm());
    try {
      StoreExporter.copy(
          ((LocalStore) source).layers.keyspaces,
          source.newClient(),
          copy.layers.keyspaces,
          copy.layers.tables);
      return copy;
    } catch (RuntimeException | Error e) {
      copy.close();
      throw e;
    }
  }

  /** Returns the provider of a protocol, or throws {@link IllegalArgumentException}. */
  public static ProtocolProvider provider(String name) {
    for (ProtocolProvider provider : providers()) {
      if (provider.name().equals(name)) {
        return provider;
      }
    }
    throw new IllegalArgumentException(
        "there is no protocol \"" + name + "\"; there are " + String.join(", ", protocols()));
  }

  static LocalStore open(Settings settings, ProtocolProvider provider, StoreLimits limits) {
    if (settings.versions() == Settings.Versions.SINGLE && !provider.hasSingleVersionMode()) {
      throw new IllegalArgumentException("protocol=" + provider.name() + " has no versions=single");
    }
    return new LocalStore(settings, provider, limits);
  }

  static LocalStore open(
      Settings settings, Disk disk, Path directory, boolean sync, StoreLimits limits) {
    LocalStore store = open(settings, provider(settings.protocol()), limits);
    try {
      store.files = StoreFiles.open(store.layers.forFiles(), disk, directory, sync);
      return store;
    } catch (RuntimeException | Error e) {
      store.close();
      throw e;
    }
  }

  private static List<ProtocolProvider> providers() {
    ClassLoader application = Thread.currentThread().getContextClassLoader();
    if (application == null || application == Stores.class.getClassLoader()) {
      return Beside.PROVIDERS;
    }
    List<ProtocolProvider> all = new ArrayList<>(Beside.PROVIDERS);
    try {
      all.addAll(load(application));
    } catch (ServiceConfigurationError e) {
      // That class loader has a Weft of its own, whose protocols are of no use to this one.
      return Beside.PROVIDERS;
    }
    return all;
  }

  private static List<ProtocolProvider> load(ClassLoader loader) {
    List<ProtocolProvider> found = new ArrayList<>();
    for (ProtocolProvider provider : ServiceLoader.load(ProtocolProvider.class, loader)) {
      found.add(provider.name().equals(Settings.DEFAULTS.protocol()) ? 0 : found.size(), provider);
    }
    return List.copyOf(found);
  }

  /** The protocols of Weft's own class loader, which are searched for once. */
  private static final class Beside {
    static final List<ProtocolProvider> PROVIDERS = load(Stores.class.getClassLoader());
  }
}
