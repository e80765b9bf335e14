package dev.tappet.plugin.ftp;

import java.util.Iterator;
import org.apache.commons.net.ftp.FTPFile;

/** The entries that {@code _FTP_FindFileNext} has yet to give. */
record Search(Iterator<FTPFile> rest) {}
