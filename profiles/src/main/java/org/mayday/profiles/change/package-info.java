/** Changes of the tables: drafts, differences, undo, and warnings. */
package org.mayday.profiles.change;
