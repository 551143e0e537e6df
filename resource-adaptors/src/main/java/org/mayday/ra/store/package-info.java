/** The {@code store} resource adaptor: records in memory, written behind to the database. */
package org.mayday.ra.store;
