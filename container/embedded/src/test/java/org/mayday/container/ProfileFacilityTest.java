package org.mayday.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import javax.management.Attribute;
import javax.management.JMX;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import javax.slee.TransactionRequiredLocalException;
import javax.slee.management.ProfileProvisioningMBean;
import javax.slee.profile.ProfileFacility;
import javax.slee.profile.ProfileMBean;
import javax.slee.profile.ProfileSpecificationID;
import javax.slee.profile.ProfileTable;
import javax.slee.profile.ProfileTableActivity;
import javax.slee.profile.ProfileTableActivityContextInterfaceFactory;
import javax.slee.profile.ProfileVerificationException;
import javax.slee.transaction.SleeTransaction;
import javax.transaction.RollbackException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mayday.container.fixture.Book;
import org.mayday.container.fixture.CallbackLog;
import org.mayday.container.fixture.StubAdaptor;

class ProfileFacilityTest extends ContainerTestBase {
    private interface Work {
        void run(ProfileTable books) throws Exception;
    }

    private final MBeanServer server = ManagementFactory.getPlatformMBeanServer();
    private ProfileProvisioningMBean provisioning;

    @BeforeEach
    void createTable() throws Exception {
        deploy();
        provisioning = JMX.newMBeanProxy(
                server, new ObjectName(ProfileProvisioningMBean.OBJECT_NAME), ProfileProvisioningMBean.class);
        provisioning.createProfileTable(new ProfileSpecificationID("Book", "test", "1"), "books");
    }

    private static void commit(Work work) throws Exception {
        SleeTransaction transaction =
                StubAdaptor.context.getSleeTransactionManager().beginSleeTransaction();
        try {
            work.run(StubAdaptor.context.getProfileTable("books"));
        } finally {
            transaction.commit();
        }
    }

    @Test
    void profilesSurviveARestart() throws Exception {
        commit(books -> {
            Book book = (Book) books.create("one");
            book.setTitle("Größe");
            book.setAuthors(new String[] {"a", "b"});
            books.create("two");
        });
        commit(books -> books.remove("two"));

        stop();
        start();
        deploy();

        commit(books -> {
            Book book = (Book) books.find("one");
            assertThat(books.findAll()).hasSize(1);
            assertThat(book.getTitle()).isEqualTo("Größe");
            assertThat(book.getAuthors()).containsExactlyInAnyOrder("a", "b");
            assertThat(book.getPages()).isEqualTo(100);
        });
    }

    @Test
    void aValueOfMoreThan255CharactersUndoesTheWholeCommit() throws Exception {
        assertThatThrownBy(() -> commit(books -> {
                    ((Book) books.create("fits")).setTitle("x".repeat(255));
                    ((Book) books.create("long")).setAuthors(new String[] {"x".repeat(256)});
                }))
                .isInstanceOf(RollbackException.class)
                .hasMessageContaining("books/long");

        assertThat(provisioning.getProfiles("books")).isEmpty();
    }

    @Test
    void nobodySeesARowBeforeItsCommit() throws Exception {
        commit(books -> {
            books.create("one");
            fire(activity("a"), "x", (sbb, aci) -> CallbackLog.note(books.find("one")));
        });

        assertThat(journal).containsExactly("null");
        assertThat(provisioning.getProfiles("books")).hasSize(1);
    }

    @Test
    void aTableNeedsATransaction() {
        assertThatThrownBy(() -> StubAdaptor.context.getProfileTable("books").find("one"))
                .isInstanceOf(TransactionRequiredLocalException.class);
    }

    @Test
    void everyWriterFiresEvents() throws Exception {
        fire(activity("a"), "x", (sbb, aci) -> {
            ProfileTableActivity table =
                    sbb.lookup(ProfileFacility.class, ProfileFacility.JNDI_NAME).getProfileTableActivity("books");
            sbb.lookup(
                            ProfileTableActivityContextInterfaceFactory.class,
                            ProfileTableActivityContextInterfaceFactory.JNDI_NAME)
                    .getActivityContextInterface(table)
                    .attach(sbb.self());
        });

        commit(books -> books.create("one"));
        ObjectName name = provisioning.getProfile("books", "one");
        server.invoke(name, "editProfile", null, null);
        server.setAttribute(name, new Attribute("Pages", 7));
        server.invoke(name, "commitProfile", null, null);
        provisioning.removeProfile("books", "one");

        await().untilAsserted(
                        () -> assertThat(journal).containsExactly("added one", "updated 100 to 7", "removed one"));
    }

    @Test
    void aManagementClientsProfileIsVerified() throws Exception {
        ObjectName name = provisioning.createProfile("books", "one");
        ProfileMBean profile = JMX.newMBeanProxy(server, name, ProfileMBean.class);
        server.setAttribute(name, new Attribute("Pages", 0));

        assertThatThrownBy(profile::commitProfile)
                .isInstanceOf(ProfileVerificationException.class)
                .hasMessage("a book needs pages");

        assertThat(provisioning.getProfiles("books")).isEmpty();
        assertThat(profile.isProfileWriteable()).isTrue();
    }

    @Test
    void aLargeTableIsWrittenWholeInOneCommit() throws Exception {
        commit(books -> {
            for (int i = 0; i < 100_000; i++) {
                ((Book) books.create("book " + i)).setTitle("title " + i);
            }
        });

        try (Connection store = DriverManager.getConnection(storeUrl());
                ResultSet count = store.createStatement().executeQuery("SELECT COUNT(*) FROM slee_profile")) {
            count.next();
            assertThat(count.getInt(1)).isEqualTo(100_000);
        }
    }

    @Test
    void aStoreOfALaterFormatIsRefused() throws Exception {
        stop();
        try (Connection store = DriverManager.getConnection(storeUrl())) {
            store.createStatement().execute("UPDATE slee_format SET version = 2");
        }

        assertThatThrownBy(this::start).hasMessageContaining("stored in format 2");
    }

    @Test
    void aRowOpensAfterItsSpecificationHasGainedAndLostAttributes() throws Exception {
        stop();
        // Of a specification with the attributes title and gone.
        byte[] row = "\0\5titleS\0\3old\0\4goneT".getBytes(StandardCharsets.US_ASCII);
        try (Connection store = DriverManager.getConnection(storeUrl());
                PreparedStatement insert =
                        store.prepareStatement("INSERT INTO slee_profile VALUES ('books', 'one', ?)")) {
            insert.setBytes(1, row);
            insert.execute();
        }
        start();
        deploy();
        commit(books -> {
            Book book = (Book) books.find("one");
            assertThat(book.getTitle()).isEqualTo("old");
            assertThat(book.getAuthors()).isNull();
            assertThat(book.getPages()).isZero();
        });
    }
}
