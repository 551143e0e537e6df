package javax.slee;

import java.io.Serializable;
import java.util.Objects;

/** Names a component by its name, vendor and version. */
@SuppressWarnings("ComparableType") // The specification predates generics.
public abstract class ComponentID implements Comparable<Object>, Serializable {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final String vendor;
    private final String version;
    private final int hash;

    protected ComponentID(String name, String vendor, String version) {
        this.name = Objects.requireNonNull(name, "name");
        this.vendor = Objects.requireNonNull(vendor, "vendor");
        this.version = Objects.requireNonNull(version, "version");
        this.hash = Objects.hash(name, vendor, version);
    }

    public final String getName() {
        return name;
    }

    public final String getVendor() {
        return vendor;
    }

    public final String getVersion() {
        return version;
    }

    @Override
    public int compareTo(Object other) {
        return toString().compareTo(other.toString());
    }

    @Override
    public final boolean equals(Object other) {
        if (!(other instanceof ComponentID)) {
            return false;
        }
        ComponentID that = (ComponentID) other;
        return getClass() == that.getClass()
                && name.equals(that.name)
                && vendor.equals(that.vendor)
                && version.equals(that.version);
    }

    @Override
    public final int hashCode() {
        return hash;
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + "[name=" + name + ",vendor=" + vendor + ",version=" + version + "]";
    }
}
