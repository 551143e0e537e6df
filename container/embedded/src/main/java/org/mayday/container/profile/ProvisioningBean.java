package org.mayday.container.profile;

import java.lang.management.ManagementFactory;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import javax.management.StandardMBean;
import javax.slee.InvalidArgumentException;
import javax.slee.management.ManagementException;
import javax.slee.management.ProfileProvisioningMBean;
import javax.slee.profile.ProfileAlreadyExistsException;
import javax.slee.profile.ProfileID;
import javax.slee.profile.ProfileMBean;
import javax.slee.profile.ProfileSpecificationID;
import javax.slee.profile.ProfileTableAlreadyExistsException;
import javax.slee.profile.UnrecognizedProfileNameException;
import javax.slee.profile.UnrecognizedProfileSpecificationException;
import javax.slee.profile.UnrecognizedProfileTableNameException;

/** The standard ProfileProvisioning MBean, on the platform's MBean server. */
public final class ProvisioningBean implements ProfileProvisioningMBean, AutoCloseable {
    private final MBeanServer server = ManagementFactory.getPlatformMBeanServer();
    private final ProfileTables profiles;

    private ProvisioningBean(ProfileTables profiles) {
        this.profiles = profiles;
    }

    public static ProvisioningBean register(ProfileTables profiles) throws JMException {
        ProvisioningBean provisioning = new ProvisioningBean(profiles);
        provisioning.server.registerMBean(
                new StandardMBean(provisioning, ProfileProvisioningMBean.class), new ObjectName(OBJECT_NAME));
        return provisioning;
    }

    @Override
    public void createProfileTable(ProfileSpecificationID id, String table)
            throws UnrecognizedProfileSpecificationException, InvalidArgumentException,
                    ProfileTableAlreadyExistsException, ManagementException {
        if (table.isEmpty() || table.contains("/")) {
            throw new InvalidArgumentException("A table cannot be called '" + table + "'");
        }
        try {
            profiles.create(table, spec(id));
        } catch (SQLException e) {
            throw new ManagementException("Cannot store the table " + table + ": " + e.getMessage(), e);
        }
    }

    @Override
    public void removeProfileTable(String table) throws UnrecognizedProfileTableNameException, ManagementException {
        try {
            profiles.remove(profiles.table(table));
        } catch (SQLException e) {
            throw new ManagementException("Cannot remove the table " + table + ": " + e.getMessage(), e);
        }
    }

    @Override
    public ProfileSpecificationID getProfileSpecification(String table) throws UnrecognizedProfileTableNameException {
        return profiles.table(table).spec.id;
    }

    @Override
    public Collection<String> getProfileTables() {
        return List.copyOf(profiles.tables.keySet());
    }

    @Override
    public Collection<String> getProfileTables(ProfileSpecificationID id)
            throws UnrecognizedProfileSpecificationException {
        ProfileSpec spec = spec(id);
        return profiles.tables.values().stream()
                .filter(table -> table.spec.equals(spec))
                .map(table -> table.name)
                .toList();
    }

    @Override
    public Collection<ProfileID> getProfiles(String table) throws UnrecognizedProfileTableNameException {
        return profiles.getProfiles(table);
    }

    @Override
    public ObjectName createProfile(String tableName, String profile)
            throws UnrecognizedProfileTableNameException, InvalidArgumentException, ProfileAlreadyExistsException,
                    ManagementException {
        MemoryProfileTable table = profiles.table(tableName);
        if (profile.isEmpty()) {
            throw new InvalidArgumentException("A profile needs a name");
        }
        if (table.committed().containsKey(profile)) {
            throw new ProfileAlreadyExistsException(tableName + "/" + profile);
        }
        ProfileEditor editor = new ProfileEditor(table, profile);
        editor.beginNew();
        return editor.register();
    }

    @Override
    public ObjectName getProfile(String table, String profile)
            throws UnrecognizedProfileTableNameException, UnrecognizedProfileNameException, ManagementException {
        return new ProfileEditor(holding(table, profile), profile).register();
    }

    @Override
    public void removeProfile(String tableName, String profile)
            throws UnrecognizedProfileTableNameException, UnrecognizedProfileNameException, ManagementException {
        MemoryProfileTable table = holding(tableName, profile);
        ProfileEditor.inOwnTransaction(profiles, () -> table.delete(profile));
    }

    private MemoryProfileTable holding(String tableName, String profile)
            throws UnrecognizedProfileTableNameException, UnrecognizedProfileNameException {
        MemoryProfileTable table = profiles.table(tableName);
        if (!table.committed().containsKey(profile)) {
            throw new UnrecognizedProfileNameException(tableName + "/" + profile);
        }
        return table;
    }

    private ProfileSpec spec(ProfileSpecificationID id) throws UnrecognizedProfileSpecificationException {
        ProfileSpec spec = profiles.specs.get(id);
        if (spec == null) {
            throw new UnrecognizedProfileSpecificationException(id.toString());
        }
        return spec;
    }

    @Override
    public void close() throws JMException {
        for (ObjectName open : server.queryNames(new ObjectName(ProfileMBean.BASE_OBJECT_NAME + ",*"), null)) {
            server.unregisterMBean(open);
        }
        server.unregisterMBean(new ObjectName(OBJECT_NAME));
    }
}
