# Runs a post's R cells in order, in the global environment. src/runners/protocol.ts says what it reads and writes.
# It uses only base R, and lives where the post's own names cannot hide those that it calls.
local(envir = new.env(parent = baseenv()), {
  arguments <- commandArgs(trailingOnly = TRUE)
  mark <- arguments[2]
  installers <- c(
    "install.packages", "update.packages", "remove.packages", "install_github", "install_gitlab", "install_cran",
    "install_version", "install_local", "pkg_install", "p_install", "biocLite", "py_install"
  )
  installing_packages <- c("BiocManager", "pak", "renv", "remotes")

  json <- function(value) {
    if (is.null(value)) return("null")
    if (is.list(value)) {
      items <- vapply(value, json, "")
      if (is.null(names(value))) return(paste0("[", paste(items, collapse = ","), "]"))
      return(paste0("{", paste0("\"", names(value), "\":", items, collapse = ","), "}"))
    }
    if (!is.character(value)) return(tolower(format(value, scientific = FALSE)))
    text <- iconv(enc2utf8(paste(value, collapse = " ")), "UTF-8", "UTF-8", sub = "?")
    text <- gsub("\n", "\\n", gsub("([\"\\\\])", "\\\\\\1", text), fixed = TRUE)
    paste0("\"", gsub("[[:cntrl:]]", " ", text), "\"")
  }

  tell <- function(report) {
    while (sink.number() > 0) sink()
    cat(mark, file = stderr())
    writeLines(paste0(mark, report), stdout(), useBytes = TRUE)
    flush(stdout())
  }

  signal <- function(class) stop(structure(class = c(class, "error", "condition"), list(message = class, call = NULL)))
  asks <- function(...) signal("NeedsInput")
  stand_ins <- list(
    readline = asks, menu = asks, file.choose = asks,
    View = function(...) invisible(NULL), quit = function(...) invisible(NULL), q = function(...) invisible(NULL)
  )
  attach(stand_ins, name = "stet", warn.conflicts = FALSE)

  # Calls that install something do nothing, and pacman's loader only loads.
  without_installers <- function(code) {
    if (!is.call(code) || !any(c(installers, installing_packages, "p_load") %in% all.names(code))) return(code)
    callee <- all.names(code[[1]])
    if (any(callee %in% c(installers, installing_packages))) return(quote(invisible(NULL)))
    if ("p_load" %in% callee) {
      packages <- as.list(code)[-1]
      if (!is.null(names(packages))) packages <- packages[names(packages) == ""]
      return(as.call(c(as.name("{"), lapply(packages, function(package) call("library", package)))))
    }
    as.call(lapply(as.list(code), without_installers))
  }

  # require() only warns of a missing package, which then shows as a function that cannot be found.
  missing_package <- NULL
  package_in <- function(text) regmatches(text, regexec("there is no package called .([[:alnum:].]+)", text))[[1]][2]

  names_in_scope <- function(expression) {
    attached <- unlist(lapply(search(), ls))
    used <- mget(all.names(expression, unique = TRUE), globalenv(), ifnotfound = list(NULL))
    unique(c(attached, unlist(lapply(Filter(is.list, used), names))))
  }

  describe <- function(error, cell, line, expression) {
    message <- paste(conditionMessage(error), collapse = " ")
    report <- list(
      types = as.list(class(error)), causes = list(), message = substr(message, 1, 2000),
      places = list(list(cell = cell, line = line))
    )
    found <- function(pattern) regmatches(message, regexec(pattern, message))[[1]][2]
    name <- c(found("could not find function \"([^\"]+)\""), found("[Oo]bject ['`]([^'`]+)['`].* not found"))
    name <- name[!is.na(name)]
    package <- package_in(message)
    if (!is.na(package)) report$package <- package else if (length(name) > 0) report$package <- missing_package
    if (length(name) > 0) {
      # Only names of about the same length can be near, which keeps the report small.
      known <- names_in_scope(expression)
      report[c("name", "names", "unbound")] <- list(name[1], as.list(known[abs(nchar(known) - nchar(name[1])) <= 2]), TRUE)
    }
    report
  }

  run <- function(path, cell) {
    report <- list(value = NULL, error = NULL, warnings = list())
    source <- readLines(path, encoding = "UTF-8", warn = FALSE)
    expressions <- tryCatch(parse(text = source, keep.source = TRUE, encoding = "UTF-8"), error = identity)
    if (inherits(expressions, "error")) {
      line <- suppressWarnings(as.integer(sub("^<text>:([0-9]+):.*", "\\1", conditionMessage(expressions))))
      report$error <- c(describe(expressions, cell, if (is.na(line)) 1L else line, NULL), unparsed = TRUE)
      return(report)
    }
    for (index in seq_along(expressions)) {
      expression <- expressions[[index]]
      line <- attr(expressions, "srcref")[[index]][1]
      warned <- character()
      on_warning <- function(warning) {
        text <- paste(conditionMessage(warning), collapse = " ")
        warned <<- c(utils::tail(warned, 4), text)
        if (!is.na(package_in(text))) missing_package <<- package_in(text)
        if (grepl("deprecated", text) && length(report$warnings) < 20) {
          report$warnings <<- c(report$warnings, list(list(cell = cell, line = line, message = text)))
        }
        cat("Warning: ", text, "\n", sep = "", file = stderr())
        invokeRestart("muffleWarning")
      }
      error <- tryCatch(
        withCallingHandlers(
          {
            result <- withVisible(eval(without_installers(expression), globalenv()))
            if (result$visible) eval(quote(base::print(x)), list(x = result$value), globalenv())
            NULL
          },
          warning = on_warning
        ),
        error = identity
      )
      if (!is.null(error)) {
        report$error <- describe(error, cell, line, expression)
        report$error$causes <- as.list(warned)
        break
      }
    }
    report
  }

  options(device = function(...) grDevices::pdf(NULL), width = 80, browser = function(...) NULL)
  tell("{}")
  for (name in sort(list.files(arguments[1]))) {
    report <- run(file.path(arguments[1], name), as.integer(sub("\\..*", "", name)))
    loaded <- setdiff(.packages(), c(getOption("defaultPackages"), "base"))
    report$versions <- lapply(loaded, function(package) paste(package, getNamespaceVersion(package)))
    tell(json(report))
  }
  # Stet ends this process, once it has seen what else is still running.
  Sys.sleep(10)
})
