/** Connections to H2 and PostgreSQL, for every adaptor that keeps tables there. */
package org.mayday.ra.store.jdbc;
