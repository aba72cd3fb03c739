; Stet appears under "Open with", and is the default for nothing. electron-builder's own file associations would
; take over each extension for every user.

!macro eachExtension ACTION
  !insertmacro ${ACTION} "md"
  !insertmacro ${ACTION} "markdown"
  !insertmacro ${ACTION} "mdx"
  !insertmacro ${ACTION} "qmd"
!macroend

!macro offerToOpen EXTENSION
  WriteRegStr SHELL_CONTEXT "Software\Classes\.${EXTENSION}\OpenWithProgids" "Stet.Post" ""
!macroend

!macro withdrawOffer EXTENSION
  DeleteRegValue SHELL_CONTEXT "Software\Classes\.${EXTENSION}\OpenWithProgids" "Stet.Post"
!macroend

!macro announceAssociations
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

!macro customInstall
  WriteRegStr SHELL_CONTEXT "Software\Classes\Stet.Post" "" "Markdown post"
  WriteRegStr SHELL_CONTEXT "Software\Classes\Stet.Post\DefaultIcon" "" "$INSTDIR\${APP_EXECUTABLE_FILENAME},0"
  WriteRegStr SHELL_CONTEXT "Software\Classes\Stet.Post\shell\open\command" "" '"$INSTDIR\${APP_EXECUTABLE_FILENAME}" "%1"'
  !insertmacro eachExtension offerToOpen
  !insertmacro announceAssociations
!macroend

!macro customUnInstall
  !insertmacro eachExtension withdrawOffer
  DeleteRegKey SHELL_CONTEXT "Software\Classes\Stet.Post"
  !insertmacro announceAssociations
!macroend
