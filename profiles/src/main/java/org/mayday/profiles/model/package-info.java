/** The immutable snapshot of all tables that calls read, and the rules across tables. */
package org.mayday.profiles.model;
