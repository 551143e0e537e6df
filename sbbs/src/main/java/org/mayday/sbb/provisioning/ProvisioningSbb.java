package org.mayday.sbb.provisioning;

import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.slee.ActivityContextInterface;
import javax.slee.ActivityEndEvent;
import javax.slee.CreateException;
import javax.slee.RolledBackContext;
import javax.slee.Sbb;
import javax.slee.SbbContext;
import javax.slee.profile.ProfileAddedEvent;
import javax.slee.profile.ProfileFacility;
import javax.slee.profile.ProfileID;
import javax.slee.profile.ProfileRemovedEvent;
import javax.slee.profile.ProfileTableActivityContextInterfaceFactory;
import javax.slee.profile.ProfileUpdatedEvent;
import javax.slee.profile.UnrecognizedProfileTableNameException;
import javax.slee.serviceactivity.ServiceActivity;
import javax.slee.serviceactivity.ServiceStartedEvent;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;
import org.mayday.profiles.model.Tables;
import org.mayday.profiles.table.Table;
import org.mayday.ra.config.type.ConfigProvider;

/** Watches the profile tables, so that a change by any writer, a JMX client for one, reaches the snapshot. */
public abstract class ProvisioningSbb implements Sbb {
    private SbbContext context;
    private ConfigProvider config;
    private ProfileFacility profiles;
    private ProfileTableActivityContextInterfaceFactory tableActivities;

    @Initializer
    @SuppressWarnings("BanJNDI") // The SLEE gives an SBB its facilities in no other way; the names are constants.
    @Override
    public void setSbbContext(SbbContext given) {
        context = given;
        try {
            InitialContext names = new InitialContext();
            config = (ConfigProvider) names.lookup("java:comp/env/slee/resources/config");
            profiles = (ProfileFacility) names.lookup(ProfileFacility.JNDI_NAME);
            tableActivities = (ProfileTableActivityContextInterfaceFactory)
                    names.lookup(ProfileTableActivityContextInterfaceFactory.JNDI_NAME);
        } catch (NamingException unbound) {
            throw new IllegalStateException("the provisioning service lacks a binding", unbound);
        }
    }

    public void onServiceStarted(ServiceStartedEvent event, ActivityContextInterface service) {
        for (Table<?> table : Tables.ALL) {
            try {
                tableActivities
                        .getActivityContextInterface(profiles.getProfileTableActivity(table.name()))
                        .attach(context.getSbbLocalObject());
            } catch (UnrecognizedProfileTableNameException missing) {
                context.getTracer("provisioning")
                        .severe("There is no table " + table + ": activate mayday-config, then this service");
            }
        }
        config.watchingProfiles();
    }

    /** The service cannot finish stopping while this entity is attached to a table. */
    public void onActivityEnd(ActivityEndEvent event, ActivityContextInterface ending) {
        if (ending.getActivity() instanceof ServiceActivity) {
            for (ActivityContextInterface activity : context.getActivities()) {
                activity.detach(context.getSbbLocalObject());
            }
        }
    }

    public void onProfileAdded(ProfileAddedEvent event, ActivityContextInterface table) {
        report(event.getProfile(), event.getAddedProfileLocal());
    }

    public void onProfileUpdated(ProfileUpdatedEvent event, ActivityContextInterface table) {
        report(event.getProfile(), event.getAfterUpdateProfileLocal());
    }

    public void onProfileRemoved(ProfileRemovedEvent event, ActivityContextInterface table) {
        report(event.getProfile(), null);
    }

    private void report(ProfileID profile, @Nullable Object attributes) {
        config.profileChanged(profile.getProfileTableName(), profile.getProfileName(), attributes);
    }

    @Override
    public void unsetSbbContext() {}

    @Override
    public void sbbCreate() throws CreateException {}

    @Override
    public void sbbPostCreate() throws CreateException {}

    @Override
    public void sbbActivate() {}

    @Override
    public void sbbPassivate() {}

    @Override
    public void sbbLoad() {}

    @Override
    public void sbbStore() {}

    @Override
    public void sbbRemove() {}

    @Override
    public void sbbExceptionThrown(Exception exception, Object event, ActivityContextInterface activity) {
        context.getTracer("provisioning").severe("A change of a profile was missed", exception);
    }

    @Override
    public void sbbRolledBack(RolledBackContext rolledBack) {}
}
