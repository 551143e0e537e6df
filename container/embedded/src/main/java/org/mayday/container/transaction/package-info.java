/** Transactions over memory and at most one database. */
package org.mayday.container.transaction;
