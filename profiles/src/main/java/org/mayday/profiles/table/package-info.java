/** What any table is made of: columns, their syntax, and checked rows. */
package org.mayday.profiles.table;
