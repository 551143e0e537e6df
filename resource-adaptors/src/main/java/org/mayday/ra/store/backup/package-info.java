/** Writes all that a node stores to one file, and fills an empty store from it. */
package org.mayday.ra.store.backup;
