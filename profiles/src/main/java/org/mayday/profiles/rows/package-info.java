/** The columns and the typed row of each table. */
package org.mayday.profiles.rows;
