/** The routes of the admin API. */
package org.mayday.ra.admin.api;
