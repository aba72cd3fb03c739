name: Installers

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-latest
            app: linux-unpacked/stet
            display: xvfb-run --auto-servernum
          - os: macos-latest
            app: mac-arm64/Stet.app/Contents/MacOS/Stet
          - os: windows-latest
            app: win-unpacked/Stet.exe
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci

      - name: Let Chromium's sandbox make its namespaces
        if: runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0

      # Playwright drives Electron through Node's inspector, which a fuse turns off in the installers.
      - name: Package a copy that can be driven
        run: npm run package -- --dir -c.directories.output=release/driven -c.electronFuses.enableNodeCliInspectArguments=true
      - name: Review a post, run a block and save, in the packaged app
        run: ${{ matrix.display }} npm run test:electron
        env:
          STET_APP: release/driven/${{ matrix.app }}

      - name: Build the installers
        run: |
          # A secret that is not set arrives as an empty string, which electron-builder would take for a path.
          for name in CSC_LINK CSC_KEY_PASSWORD APPLE_ID APPLE_APP_SPECIFIC_PASSWORD APPLE_TEAM_ID; do
            [ -n "${!name}" ] || unset "$name"
          done
          npm run package -- -c.extraMetadata.homepage="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
        env:
          CSC_LINK: ${{ runner.os == 'macOS' && secrets.MAC_CSC_LINK || runner.os == 'Windows' && secrets.WIN_CSC_LINK || '' }}
          CSC_KEY_PASSWORD: ${{ runner.os == 'macOS' && secrets.MAC_CSC_KEY_PASSWORD || runner.os == 'Windows' && secrets.WIN_CSC_KEY_PASSWORD || '' }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_APP_SPECIFIC_PASSWORD: ${{ secrets.APPLE_APP_SPECIFIC_PASSWORD }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}

      - name: Start the AppImage itself, with no libfuse2
        if: runner.os == 'Linux'
        run: |
          sudo apt-get remove --yes libfuse2t64
          cd "$RUNNER_TEMP"
          image=$(echo "$GITHUB_WORKSPACE"/release/*.AppImage)
          "$image" --appimage-extract '*.desktop'
          if grep -e --no-sandbox squashfs-root/*.desktop; then exit 1; fi
          echo 'You will recieve it.' > post.md
          export STET_HOME="$PWD/home"
          # The app runs until the time is up, by when it has reviewed the post.
          xvfb-run --auto-servernum timeout 60 "$image" post.md || [ $? = 124 ]
          node "$GITHUB_WORKSPACE/dist/stet.js" threads | grep paused

      - uses: actions/upload-artifact@v4
        with:
          name: stet-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.dmg
            release/*.exe
            release/*.AppImage
            release/*.deb
