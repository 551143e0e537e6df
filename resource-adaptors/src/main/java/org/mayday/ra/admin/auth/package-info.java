/** Who may use the admin API. */
package org.mayday.ra.admin.auth;
