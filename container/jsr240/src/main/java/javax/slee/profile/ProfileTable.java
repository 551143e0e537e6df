package javax.slee.profile;

import java.util.Collection;
import javax.slee.CreateException;

/** The profiles of one table. */
public interface ProfileTable {

    ProfileLocalObject create(String profileName) throws ProfileAlreadyExistsException, CreateException;

    ProfileLocalObject find(String profileName);

    Collection<?> findAll();

    ProfileLocalObject findProfileByAttribute(String attributeName, Object attributeValue);

    Collection<?> findProfilesByAttribute(String attributeName, Object attributeValue);

    boolean remove(String profileName);
}
