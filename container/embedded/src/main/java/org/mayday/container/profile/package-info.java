/** Profile tables: held in memory, stored through JDBC, and managed over JMX. */
package org.mayday.container.profile;
